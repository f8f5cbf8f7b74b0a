import { type CSSVariablesResolver, createTheme, type MantineColorsTuple } from '@mantine/core';

// biome-ignore format: a palette reads best as a strip
const palettes = {
  pine: ['#eefaf8', '#d5f1ec', '#a9e2d9', '#7bd3c6', '#52c4b4', '#1f9e90', '#0f766e', '#0d655e', '#0c544f', '#0b4541'],
  red: ['#fef3f2', '#fde4e1', '#fbc9c4', '#f9a8a1', '#f58b83', '#e0524a', '#c4302b', '#ab2723', '#92211e', '#7a1d1a'],
  gray: ['#f8f8f7', '#f1f1f0', '#e8e8e6', '#dededb', '#d0d0cd', '#a3a39f', '#666663', '#4f4f4c', '#343432', '#1d1d1c'],
  dark: ['#e6e7e8', '#c2c4c7', '#9da1a6', '#73777d', '#35383c', '#2a2c30', '#202225', '#17181a', '#111213', '#0b0c0d'],
} satisfies Record<string, MantineColorsTuple>;

export const theme = createTheme({
  colors: palettes,
  primaryColor: 'pine',
  primaryShade: 6,
  black: palettes.gray[9],
  fontFamily: '"Inter Variable", system-ui, sans-serif',
  fontSizes: { xs: '0.75rem', sm: '0.8125rem', md: '0.875rem', lg: '1rem', xl: '1.125rem' },
  headings: {
    fontWeight: '600',
    sizes: {
      h1: { fontSize: '1.25rem', lineHeight: '1.4' },
      h2: { fontSize: '0.875rem', lineHeight: '1.5' },
      h3: { fontSize: '0.8125rem', lineHeight: '1.5' },
    },
  },
  defaultRadius: 6,
  cursorType: 'pointer',
  respectReducedMotion: true,
  components: {
    Button: { defaultProps: { fw: 500 } },
    Text: { defaultProps: { size: 'sm' } },
    Anchor: { defaultProps: { inherit: true } },
    InputWrapper: {
      defaultProps: { inputWrapperOrder: ['label', 'input', 'description', 'error'] },
    },
    Menu: {
      defaultProps: { shadow: 'md', position: 'bottom-end', transitionProps: { duration: 0 } },
    },
    Tooltip: { defaultProps: { openDelay: 200, fz: 'xs' } },
  },
});

/** Mantine's own choices for these fall short of WCAG AA contrast. */
export const cssVariables: CSSVariablesResolver = () => ({
  variables: {},
  light: { '--mantine-color-placeholder': '#757571' },
  dark: { '--mantine-color-placeholder': '#8d9197', '--mantine-color-error': palettes.red[4] },
});
