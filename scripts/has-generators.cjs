// Stands in for @stdlib's test for generator functions, which calls `eval`. A page's security policy reports that.
module.exports = () => true;
