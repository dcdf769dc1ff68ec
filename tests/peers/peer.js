// node peer.js MODE PORT UNIVERSE…
// A receiver prints "ready PORT" and then "UNIVERSE HEX" for each packet. The sender sends each such line of its input.
// Both end with their input.
const dgram = require('dgram');
const readline = require('readline');

const loopback = '127.0.0.1';
const [mode, port, ...universes] = process.argv.slice(2).map((word, i) => (i === 0 ? word : Number(word)));
const input = readline.createInterface({ input: process.stdin }).on('close', () => process.exit(0));
const print = (universe, data) => console.log(`${universe} ${Buffer.from(data).toString('hex')}`);
const announce = socket => socket.on('listening', () => console.log(`ready ${socket.address().port}`));

// Neither package has an option for the address to listen on, so every socket gets a free port of the loopback one.
const bind = dgram.Socket.prototype.bind;
dgram.Socket.prototype.bind = function (...args) {
  return bind.call(this, 0, loopback, args.find(arg => typeof arg === 'function'));
};

if (mode === 'receive-sacn') {
  const receiver = new (require('sacn').Receiver)({ universes, iface: loopback });
  receiver.on('packet', packet => print(packet.universe, packet.payloadAsBuffer));
  receiver.on('PacketOutOfOrder', error => console.log(error.message));
  announce(receiver.socket);
} else if (mode === 'receive-artnet') {
  // It broadcasts its presence on each of its hosts, and this matches none.
  const node = new (require('dmxnet').dmxnet)({ hosts: ['none'], log: { silent: true } });
  for (const universe of universes) {
    node.newReceiver({ net: universe >> 8, subnet: (universe >> 4) & 15, universe: universe & 15 }).on('data', data => print(universe, data));
  }
  announce(node.listener4);
} else {
  const senders = new Map(universes.map(universe => [universe, new (require('sacn').Sender)({ universe, port, useUnicastDestination: loopback })]));
  input.on('line', line => {
    const [universe, hex] = line.split(' ');
    const payload = Object.fromEntries([...Buffer.from(hex, 'hex')].map((level, i) => [i + 1, level]));
    senders.get(Number(universe)).send({ payload, useRawDmxValues: true });
  });
}
