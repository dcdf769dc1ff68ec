// The page's side of the HTTP API.

let token = sessionStorage.getItem('token');

export class ApiError extends Error {
  /** The status is 0 if the studio did not answer. */
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

export function useToken(value) {
  token = value;
  sessionStorage.setItem('token', value);
}

/** Gives the reply's JSON, or its bytes. A scene with errors is a reply like any other. */
export async function call(method, path, body, headers = {}) {
  let response, reply;
  try {
    response = await fetch(path, { method, body, headers: token ? { ...headers, Authorization: `Bearer ${token}` } : headers });
    reply = response.headers.get('Content-Type') === 'application/json' ? await response.json() : new Uint8Array(await response.arrayBuffer());
  } catch {
    throw new ApiError(0, 'the studio does not answer');
  }
  if (!response.ok && !reply.problems) {
    throw new ApiError(response.status, reply.error ?? response.statusText);
  }
  return reply;
}

export function openFrames() {
  const encoded = token && btoa(token).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  const socket = new WebSocket(new URL('api/frames', location.href.replace('http', 'ws')).href, ['lp586x', ...(token ? [`token.${encoded}`] : [])]);
  socket.binaryType = 'arraybuffer';
  return socket;
}

/** Sends a control's values one at a time, and skips those that a newer one has overtaken. */
export class Sender {
  #send;
  #waiting = null;
  #isBusy = false;
  #quietAt = 0;

  constructor(send) {
    this.#send = send;
  }

  /** While this is false, a status may be older than the control, and must not move it. */
  get isSettled() {
    return !this.#isBusy && performance.now() > this.#quietAt;
  }

  async offer(value) {
    this.#waiting = { value };
    while (this.#waiting && !this.#isBusy) {
      const next = this.#waiting.value;
      [this.#waiting, this.#isBusy] = [null, true];
      await this.#send(next).catch(reportError);
      [this.#isBusy, this.#quietAt] = [false, performance.now() + 250];
    }
  }
}
