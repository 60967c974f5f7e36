# Friction coefficients of common pairs of materials, dry and greased.
version: 1
rows:
  steel-steel: {name: {fr: acier sur acier, en: steel on steel}, f_dry: 0.2, f_greased: 0.1}
  steel-bronze: {name: {fr: acier sur bronze, en: steel on bronze}, f_dry: 0.25, f_greased: 0.1}
  iron-bronze: {name: {fr: fonte sur bronze, en: cast iron on bronze}, f_dry: 0.1, f_greased: 0.08}
  iron-lining: {name: {fr: fonte sur garniture, en: cast iron on lining}, f_dry: 0.3, f_greased: 0.1}
  # Wood is not greased: its dry value stands in both columns.
  wood-wood: {name: {fr: bois sur bois, en: wood on wood}, f_dry: 0.4, f_greased: 0.4}
