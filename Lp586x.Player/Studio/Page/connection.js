// Keeps the stream of frames open: signs in if the studio asks, and tries again when it has gone.
import { call, openFrames, useToken } from './api.js';
import { byId, setText } from './dom.js';
import { ask } from './notices.js';

// With two requests under way, the next frame travels while this one is drawn.
const FRAMES_AHEAD = 2;

export async function stayConnected({ onConnect, onStatus, onFrame }) {
  for (;;) {
    try {
      await call('GET', 'api/status');
      await onConnect();
      await stream(onStatus, onFrame);
    } catch (failure) {
      if (failure.status === 401) {
        await signIn();
        continue;
      }
      if (failure.status !== 0) {
        reportError(failure);
      }
    }
    showLink(false);
    await new Promise(resolve => setTimeout(resolve, 1000));
  }
}

function showLink(isLive) {
  setText(byId('link'), isLive ? 'Live' : 'Not connected');
  byId('link').classList.toggle('live', isLive);
}

function signIn() {
  return ask({
    title: 'This studio needs its token',
    label: 'The word in the file that --token-file names',
    action: 'Connect',
    isSecret: true,
    async accept(token) {
      const wrong = new Error('that is not the token');
      if (!/^[!-~]+$/.test(token)) {
        throw wrong;
      }
      useToken(token);
      await call('GET', 'api/status').catch(failure => Promise.reject(failure.status === 401 ? wrong : failure));
    },
  });
}

/** Asks for one frame for each that the screen can show, so a hidden page costs nothing. Ends when the socket closes. */
function stream(onStatus, onFrame) {
  const socket = openFrames();
  let [owed, newest] = [0, null];
  const tick = () => {
    if (socket.readyState !== WebSocket.OPEN) {
      return;
    }
    requestAnimationFrame(tick);
    if (owed < FRAMES_AHEAD) {
      owed++;
      socket.send('');
    }
    if (newest) {
      onFrame(newest);
      newest = null;
    }
  };
  socket.onopen = () => (showLink(true), tick());
  socket.onmessage = ({ data }) => {
    if (typeof data === 'string') {
      onStatus(JSON.parse(data));
    } else {
      [owed, newest] = [owed - 1, new Uint8Array(data)];
    }
  };
  return new Promise(resolve => (socket.onclose = resolve));
}
