# Friction linings: usual coefficients dry and in oil, allowed pressure, highest temperature.
# Where references give a range of pressures or temperatures, p_adm and T_max are its low end.
version: 1
rows:
  sintered-iron:
    name: {fr: métal fritté sur fonte, en: sintered metal on cast iron}
    f_dry_min: 0.1
    f_dry_max: 0.4
    f_oil_min: 0.05
    f_oil_max: 0.1
    p_adm: 1 MPa
    p_adm_max: 1 MPa
    T_max: 500 °C
  sintered-steel:
    name: {fr: métal fritté sur acier, en: sintered metal on steel}
    f_dry_min: 0.1
    f_dry_max: 0.3
    f_oil_min: 0.05
    f_oil_max: 0.1
    p_adm: 2 MPa
    p_adm_max: 2 MPa
    T_max: 500 °C
  woven:
    name: {fr: garniture tissée sur acier, en: woven lining on steel}
    f_dry_min: 0.3
    f_dry_max: 0.6
    f_oil_min: 0.1
    f_oil_max: 0.2
    p_adm: 0.3 MPa
    p_adm_max: 0.7 MPa
    T_max: 175 °C
  moulded:
    name: {fr: garniture moulée sur fonte, en: moulded lining on cast iron}
    f_dry_min: 0.2
    f_dry_max: 0.5
    f_oil_min: 0.08
    f_oil_max: 0.12
    p_adm: 0.35 MPa
    p_adm_max: 1 MPa
    T_max: 200 °C
  steel-iron:
    name: {fr: acier sur fonte, en: steel on cast iron}
    f_dry_min: 0.1
    f_dry_max: 0.2
    f_oil_min: 0.04
    f_oil_max: 0.04
    p_adm: 0.7 MPa
    p_adm_max: 1.7 MPa
    T_max: 250 °C
