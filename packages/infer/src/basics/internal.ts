// What the `cubewright` command needs as it starts, so it loads no library. It is not public API.

export { dateOrders } from './data-file-config.ts';
export { decodeAs, utf16Of } from './decode-bytes.ts';
export { stampOf } from './file-stamp.ts';
export { whyUnreadable } from './why-unreadable.ts';
