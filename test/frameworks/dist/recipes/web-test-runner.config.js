// web-test-runner.config.js
export default { files: 'view.test.js', nodeResolve: true };