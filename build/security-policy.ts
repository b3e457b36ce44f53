import type { Plugin } from 'vite';

const POLICY = "default-src 'self'; object-src 'none'; base-uri 'none'; form-action 'none'";

/**
 * Puts the policy in the built page, so that it holds on any static host. The development server needs inline scripts.
 */
export function securityPolicy(): Plugin {
  return {
    name: 'security-policy',
    apply: 'build',
    transformIndexHtml: (html) =>
      html.replace(
        /<meta charset.*>/,
        `$&\n    <meta http-equiv="Content-Security-Policy" content="${POLICY}" />`,
      ),
  };
}
