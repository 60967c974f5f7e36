# Grip of a wheel on its track.
version: 1
rows:
  rough-asphalt: {name: {fr: enrobé rugueux sec, en: dry rough asphalt}, f0_min: 0.8, f0_max: 0.9}
  smooth-asphalt: {name: {fr: enrobé lisse sec, en: dry smooth asphalt}, f0_min: 0.7, f0_max: 0.8}
  cobbles: {name: {fr: pavés secs, en: dry cobbles}, f0_min: 0.6, f0_max: 0.7}
  wet-asphalt: {name: {fr: enrobé lisse mouillé, en: wet smooth asphalt}, f0_min: 0.4, f0_max: 0.5}
  mud: {name: {fr: boue, en: mud}, f0_min: 0.1, f0_max: 0.1}
  ice: {name: {fr: verglas, en: ice}, f0_min: 0.03, f0_max: 0.05}
  rail: {name: {fr: roue en acier sur rail, en: steel wheel on rail}, f0_min: 0.15, f0_max: 0.25}
  slick: {name: {fr: pneu lisse de course, en: racing slick}, f0_min: 2.5, f0_max: 2.5}
