"""Engineering sketches and plots in SVG."""
