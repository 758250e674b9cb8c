import { asksForSandbox, nodeFlagsIn } from '../src/node-options.js';

test.each([
  [['node', '--permission', 'app.js'], true],
  [['/opt/my tools/node', '-r', 'setup.js', '--experimental-permission', 'app.js'], true],
  [['node', '--allow-fs-read', '.', '--permission', 'app.js'], true],
  [['sh', '-c', 'cd app && "/usr/bin/node" --permission app.js'], true],
  [['node', 'app.js', '--permission-level', 'admin'], false],
  [['node', '--allow-fs-read=.', 'app.js', '--permission'], false],
  [['node', '--', '--permission'], false],
  [['npm', 'start', '--', '--permission'], false],
])('whether %j asks for the permission model is %s', (command, expected) => {
  expect(asksForSandbox(nodeFlagsIn(command))).toBe(expected);
});

test('NODE_OPTIONS may ask for it too', () => {
  expect(asksForSandbox([], '--no-warnings --permission')).toBe(true);
  expect(asksForSandbox([], '--title=--permission')).toBe(false);
});
