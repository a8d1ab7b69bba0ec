// A mutant is in a source, and never in its stamped copies. So this puts the source in the place of each copy.
const Module = require('node:module');
const { dirname, relative, resolve } = require('node:path');

const load = Module._load;
const { unstamped } = require(resolve('built/test/support/unstamped.js'));

Module._load = (request, parent, ...rest) => {
  const path = request.endsWith('.generated.js') && relative('built/src', resolve(dirname(parent.filename), request));
  const standIn = path && unstamped(path.replace(/\.js$/, ''), (other) => require(resolve(`built/src/${other}.js`)));
  return standIn || load(request, parent, ...rest);
};
