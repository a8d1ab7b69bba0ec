// The comparison with the release calls `cap()` wherever it exists, so it would count that Stack and Queue have gained
// the method as a changed result. Loaded first, this takes it away again, so that all their released behaviour is compared.
const { Queue, Stack } = require('slicekit');

delete Stack.prototype.cap;
delete Queue.prototype.cap;
