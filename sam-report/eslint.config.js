import js from '@eslint/js';

export default [
  {ignores: ['target']},
  js.configs.recommended,
  {
    rules: {
      // TypeScript knows the browser's names, and refuses any other.
      'no-undef': 'off',
      'eqeqeq': 'error',
      'no-duplicate-imports': 'error',
      'no-eval': 'error',
      'no-shadow': 'error',
      'no-use-before-define': ['error', {functions: false, variables: false}],
      'no-var': 'error',
      'prefer-const': 'error',
      'no-restricted-properties': ['error', ...['innerHTML', 'outerHTML', 'insertAdjacentHTML']
        .map(property => ({property, message: 'Users\' text goes in as text nodes, never as markup.'}))],
    },
  },
];
