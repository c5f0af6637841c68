declare namespace JSX {
  interface Element {}
  interface IntrinsicElements {
    button: { onClick?: (event: MouseEvent) => void };
  }
}
