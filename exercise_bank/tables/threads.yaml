# ISO metric coarse threads. The thread bears at d_pitch = d - 0.6495 pitch.
version: 1
rows:
  M6: {name: M6, d: 6 mm, pitch: 1 mm, d_pitch: 5.35 mm}
  M8: {name: M8, d: 8 mm, pitch: 1.25 mm, d_pitch: 7.188 mm}
  M10: {name: M10, d: 10 mm, pitch: 1.5 mm, d_pitch: 9.026 mm}
  M12: {name: M12, d: 12 mm, pitch: 1.75 mm, d_pitch: 10.863 mm}
  M16: {name: M16, d: 16 mm, pitch: 2 mm, d_pitch: 14.701 mm}
  M20: {name: M20, d: 20 mm, pitch: 2.5 mm, d_pitch: 18.376 mm}
  M24: {name: M24, d: 24 mm, pitch: 3 mm, d_pitch: 22.051 mm}
