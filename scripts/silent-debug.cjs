// Stands in for the `debug` logger inside @stdlib, which would tie the engine to Node's terminal.
module.exports = () => () => {};
