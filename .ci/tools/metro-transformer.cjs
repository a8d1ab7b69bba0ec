// Makes Metro compile each module with React Native's Babel preset, as it does in a React Native project.
const babel = require('@babel/core');

exports.transform = ({ filename, src, plugins }) =>
  babel.transformSync(src, {
    filename,
    cwd: __dirname,
    configFile: false,
    ast: true,
    code: false,
    plugins,
    presets: [['module:@react-native/babel-preset', { dev: false }]],
  });
