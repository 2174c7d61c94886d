import ell from '@ellkit/unplugin/vite';

export default { plugins: [ell()] };
