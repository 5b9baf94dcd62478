# What the scripts for throwaway servers share. Each checkout has servers of its own.
ci=$(cd "$(dirname "$0")" && pwd)

default_home() { echo "/tmp/cubewright-$1-$(id -u)-$(echo "${ci%/*}" | cksum | cut -d' ' -f1)"; }

as_root() { if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi; }

install_packages() {
  as_root apt-get update -qq
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends -o DPkg::Lock::Timeout=300 "$@"
}

# Installs packages of conda-forge into a folder of their own, once for all checkouts, and prints that folder.
install_from_conda() {
  local folder=/tmp/cubewright-conda-$(id -u)/$1
  if [ ! -e "$folder/installed" ]; then
    if ! command -v micromamba >/dev/null; then
      echo "Installing ${*:2} from conda-forge needs micromamba, which is not on the PATH." >&2
      echo "See https://mamba.readthedocs.io/en/latest/installation/micromamba-installation.html" >&2
      return 1
    fi
    micromamba create --yes --quiet --prefix "$folder" --override-channels --channel conda-forge "${@:2}" >&2 || return
    touch "$folder/installed"
  fi
  echo "$folder"
}

free_port() {
  node -e "const s = net.createServer().listen(0, '127.0.0.1', () => { console.log(String(s.address().port)); s.close(); })"
}

# Makes $home, with a password, a key and a certificate for localhost in it.
make_home() {
  mkdir -p "$home"
  openssl rand -hex 12 >"$home/password"
  openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 30 -subj /CN=localhost \
    -addext subjectAltName=DNS:localhost,IP:127.0.0.1 -keyout "$home/server.key" -out "$home/server.crt" 2>/dev/null
  chmod 600 "$home/password" "$home/server.key"
}

# A process that has ended may stay listed until its parent collects it.
is_running() { [ -s "$home/pid" ] && ps -o stat= -p "$(cat "$home/pid")" | grep -qv Z; }

# Runs a command in the background, and waits until it has made the file $home/ready.
launch() {
  rm -f "$home/ready"
  setsid "$@" </dev/null >>"$home/log" 2>&1 &
  echo $! >"$home/pid"
  until [ -e "$home/ready" ]; do
    is_running || { cat "$home/log" >&2; exit 1; }
    sleep 0.1
  done
}

halt() {
  if is_running; then kill "-$1" "$(cat "$home/pid")"; fi
  while is_running; do sleep 0.1; done
}

usage() {
  echo "usage: $0 start|restart|stop" >&2
  exit 2
}
