/** A server whose catalogs are open, in one process or several. */
export interface Server {
  /** Starts to take requests, and gives the server's URL. If it cannot, the server is closed. */
  listen(): Promise<string>;
  /** Lets running requests finish, and closes all that the server opened. */
  close(): Promise<void>;
}
