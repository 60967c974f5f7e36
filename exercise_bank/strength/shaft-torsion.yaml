version: 1
title: {fr: Arbre de transmission creux en torsion, en: Hollow drive shaft in torsion}
objective:
  fr: Établir la contrainte et l'angle de torsion d'un tube, et le comparer à un arbre plein.
  en: Derive the stress and the twist of a tube, and compare it with a solid shaft.
difficulty: 2
duration: 35
skills:
  - {fr: Torsion, en: Torsion}
  - {fr: Intégration sur une couronne, en: Integrating over a ring}
  - {fr: Dimensionnement, en: Sizing}
statement:
  fr: |
    L'arbre qui entraîne le rotor d'un broyeur est un tube d'acier de longueur $L$, {{ section.given }}.
    Il transmet {{ load.what }}, en torsion pure et dans le domaine élastique. Le module de cisaillement
    de l'acier est $G$.

    Chaque section droite tourne en bloc autour de l'axe. On note $\theta$ l'angle **total** dont une
    extrémité tourne par rapport à l'autre, compté positif. Le cahier des charges limite la contrainte
    tangentielle à $\tau_{\mathrm{adm}}$ et cet angle à $\theta_{\mathrm{adm}}$.
  en: |
    The shaft that drives the rotor of a shredder is a steel tube of length $L$, {{ section.given }}. It
    carries {{ load.what }}, in pure torsion and within the elastic range. The shear modulus of the
    steel is $G$.

    Each cross-section turns as a whole about the axis. The **total** angle by which one end turns
    relative to the other is $\theta$, counted positive. The specification limits the shear stress to
    $\tau_{\mathrm{adm}}$ and this angle to $\theta_{\mathrm{adm}}$.
figure:
  file: shaft-torsion.svg.j2
  alt:
    fr: >-
      En haut, le tube de longueur $L$, soumis à ses deux bouts à des couples opposés $C$. En bas, sa
      section agrandie, une couronne {{ section.given }}.
    en: >-
      Above, the tube of length $L$, with opposite torques $C$ at its two ends. Below, its enlarged
      section, a ring {{ section.given }}.

parameters:
  C: {from: 500 N.m, to: 2000 N.m, step: 20 N.m, label: {fr: couple transmis, en: torque carried}}
  D: {from: 44 mm, to: 66 mm, step: 2 mm, label: {fr: diamètre extérieur, en: outer diameter}}
  d: {from: 0.6*D, to: 0.82*D, step: 2 mm, label: {fr: diamètre intérieur, en: inner diameter}}
  L: {from: 0.8 m, to: 1.8 m, step: 0.05 m, label: {fr: longueur, en: length}}
  G: {values: [79 GPa, 80 GPa, 81 GPa], label: {fr: module de cisaillement, en: shear modulus}}
  tau_adm: {from: 40 MPa, to: 65 MPa, step: 5 MPa, label: {fr: contrainte admissible, en: allowed stress}}
  theta_adm: {from: 1.25°, to: 2.25°, step: 0.25°, label: {fr: angle admissible, en: allowed twist}}
constraints: [28 MPa < tau < 85 MPa]

questions:
  - id: I_0
    label: {fr: moment quadratique polaire, en: polar second moment of area}
    ask:
      fr: >-
        Par intégration, exprimer le moment quadratique polaire $I_0 = \iint \rho^2\,\mathrm{d}S$ de la
        section, où $\rho$ est la distance à l'axe.
      en: >-
        By integration, express the polar second moment $I_0 = \iint \rho^2\,\mathrm{d}S$ of the
        section, where $\rho$ is the distance from the axis.
    symbols: [D, d]
    answer: pi*(D^4 - d^4)/32
    unit: mm^4
    hints:
      - fr: Découper la section en anneaux minces, d'aire $2\pi\rho\,\mathrm{d}\rho$.
        en: Cut the section into thin rings, of area $2\pi\rho\,\mathrm{d}\rho$.
    solution:
      fr: |
        L'anneau de rayon $\rho$ et de largeur $\mathrm{d}\rho$ a pour aire
        $\mathrm{d}S = 2\pi\rho\,\mathrm{d}\rho$. Son rayon va de ${{ section.inner }}$ à
        ${{ section.outer }}$ :
        $$I_0 = \int_{ {{ section.inner }} }^{ {{ section.outer }} } 2\pi\rho^3\,\mathrm{d}\rho = 2\pi\left[\frac{\rho^4}{4}\right]_{ {{ section.inner }} }^{ {{ section.outer }} } = \frac{\pi}{2}\left({{ section.powers }}\right)$$
      en: |
        The ring of radius $\rho$ and width $\mathrm{d}\rho$ has the area
        $\mathrm{d}S = 2\pi\rho\,\mathrm{d}\rho$. Its radius runs from ${{ section.inner }}$ to
        ${{ section.outer }}$:
        $$I_0 = \int_{ {{ section.inner }} }^{ {{ section.outer }} } 2\pi\rho^3\,\mathrm{d}\rho = 2\pi\left[\frac{\rho^4}{4}\right]_{ {{ section.inner }} }^{ {{ section.outer }} } = \frac{\pi}{2}\left({{ section.powers }}\right)$$
    mistakes:
      - id: bending-moment-of-area
        answer: I_0/2
        feedback: &bending
          fr: Vous avez pris le moment quadratique par rapport à un diamètre, qui sert en flexion.
          en: You used the second moment about a diameter, which is for bending.

  - id: tau_formula
    tex: \tau_{\max}
    points: 1.5
    ask:
      fr: Exprimer la contrainte tangentielle maximale $\tau_{\max}$.
      en: Express the greatest shear stress $\tau_{\max}$.
    symbols: [C, D, d]
    answer: 16*C*D/(pi*(D^4 - d^4))
    also: [C*D/(2*I_0)]
    unit: Pa
    hints:
      - fr: La contrainte est proportionnelle à la distance à l'axe, et son moment sur la section vaut $C$.
        en: >-
          The stress is proportional to the distance from the axis, and its moment over the section is
          $C$.
    solution:
      fr: |
        À la distance $\rho$ de l'axe, une extrémité se décale de $\rho\,\theta$ par rapport à l'autre.
        Le glissement vaut $\gamma = \rho\,\theta/L$, et la loi de Hooke donne
        $\tau = G\gamma = G\rho\,\theta/L$. On coupe l'arbre et l'on isole un tronçon : le moment des
        contraintes équilibre le couple.
        $$C = \iint \rho\,\tau\,\mathrm{d}S = \frac{G\theta}{L}\iint \rho^2\,\mathrm{d}S = \frac{G\theta}{L}\,I_0 \quad\Rightarrow\quad \tau = \frac{G\theta}{L}\,\rho = \frac{C}{I_0}\,\rho$$

        ![Sur un rayon de la section, la contrainte tangentielle croît linéairement de l'alésage à la surface extérieure.](shaft-torsion-stress.svg.j2)

        La contrainte est maximale à la surface extérieure, où $\rho = {{ section.outer }}$ :
        $$\tau_{\max} = \frac{C}{I_0} \times {{ section.outer }} \qquad I_0 = {{ section.polar }}$$
      en: |
        At a distance $\rho$ from the axis, one end shifts by $\rho\,\theta$ relative to the other. The
        shear strain is $\gamma = \rho\,\theta/L$, and Hooke's law gives
        $\tau = G\gamma = G\rho\,\theta/L$. Cut the shaft and isolate one piece: the moment of the
        stresses balances the torque.
        $$C = \iint \rho\,\tau\,\mathrm{d}S = \frac{G\theta}{L}\iint \rho^2\,\mathrm{d}S = \frac{G\theta}{L}\,I_0 \quad\Rightarrow\quad \tau = \frac{G\theta}{L}\,\rho = \frac{C}{I_0}\,\rho$$

        ![Along a radius of the section, the shear stress grows linearly from the bore to the outer surface.](shaft-torsion-stress.svg.j2)

        The stress is greatest at the outer surface, where $\rho = {{ section.outer }}$:
        $$\tau_{\max} = \frac{C}{I_0} \times {{ section.outer }} \qquad I_0 = {{ section.polar }}$$
    mistakes:
      - id: diameter-as-arm
        answer: 2*tau_formula
        credit: 0.5
        feedback: &arm
          fr: La fibre la plus éloignée est à un rayon de l'axe, et $I_0$ est le moment polaire.
          en: The farthest fibre is one radius from the axis, and $I_0$ is the polar moment.

  - id: theta_formula
    tex: \theta
    ask:
      fr: Exprimer l'angle de torsion total $\theta$, en radians.
      en: Express the total angle of twist $\theta$, in radians.
    symbols: [C, L, G, D, d]
    answer: 32*C*L/(pi*G*(D^4 - d^4))
    also: [C*L/(G*I_0)]
    unit: rad
    hints:
      - fr: La rigidité de torsion de la section est $G I_0$.
        en: The torsional rigidity of the section is $G I_0$.
    solution:
      fr: |
        La loi de Hooke donne la contrainte $\tau = G\rho\,\theta/L$, dont le moment sur la section
        équilibre le couple :
        $$C = \iint \rho\,\tau\,\mathrm{d}S = \frac{G\theta}{L}\,I_0 \quad\Rightarrow\quad \theta = \frac{C L}{G I_0} \qquad I_0 = {{ section.polar }}$$
      en: |
        Hooke's law gives the stress $\tau = G\rho\,\theta/L$, whose moment over the section balances
        the torque:
        $$C = \iint \rho\,\tau\,\mathrm{d}S = \frac{G\theta}{L}\,I_0 \quad\Rightarrow\quad \theta = \frac{C L}{G I_0} \qquad I_0 = {{ section.polar }}$$
    remark:
      fr: >-
        Le numérateur et le dénominateur sont tous deux en N·m² : le quotient est bien un angle en
        radians.
      en: >-
        The numerator and the denominator are both in N·m², so the quotient is indeed an angle in
        radians.
    mistakes:
      - {id: bending-moment-of-area, answer: 2*theta_formula, feedback: *bending}

  - id: tau
    tex: \tau_{\max}
    ask:
      fr: Calculer la contrainte tangentielle maximale $\tau_{\max}$.
      en: Calculate the greatest shear stress $\tau_{\max}$.
    answer: tau_formula
    also: [C*D/(2*I_0)]
    unit: MPa
    plausible: [25 MPa, 90 MPa]
    hints:
      - fr: Avec le couple en N·mm et les longueurs en mm, la contrainte est en MPa.
        en: With the torque in N·mm and lengths in mm, the stress is in MPa.
    solution:
      fr: >-
        {% if load == 'power' %}La puissance est le produit du couple par la vitesse angulaire, en
        rad/s. {% endif %}La contrainte $C\rho/I_0$ est maximale au rayon extérieur.
      en: >-
        {% if load == 'power' %}Power is the torque times the angular speed, in
        rad/s. {% endif %}The stress $C\rho/I_0$ is greatest at the outer radius.
    mistakes:
      - {id: diameter-as-arm, answer: 2*tau, credit: 0.5, feedback: *arm}
      - id: solid-shaft
        answer: 16*C/(pi*D^3)
        feedback: &solid
          fr: >-
            L'arbre est creux : il faut retrancher l'alésage.
          en: >-
            The shaft is hollow: take the bore away.

  - id: theta
    ask:
      fr: Calculer l'angle de torsion total $\theta$.
      en: Calculate the total angle of twist $\theta$.
    answer: theta_formula
    also: [C*L/(G*I_0), 2*tau*L/(G*D)]
    unit: °
    plausible: [0.4°, 5.5°]
    hints:
      - {fr: La formule donne des radians., en: The formula gives radians.}
    solution:
      fr: >-
        L'angle est proportionnel au couple et à la longueur. La formule donne des radians,
        que l'on multiplie par $180/\pi$ pour avoir des degrés.
      en: >-
        The twist is proportional to the torque and to the length. The formula gives radians.
        Multiply by $180/\pi$ to get degrees.
    mistakes:
      - {id: bending-moment-of-area, answer: 2*theta, feedback: *bending}
      - {id: solid-shaft, answer: 32*C*L/(pi*G*D^4), feedback: *solid}

  - id: verdict
    ask:
      fr: Quelles exigences du cahier des charges sont satisfaites ?
      en: Which requirements of the specification are met?
    options:
      both: {fr: la résistance et la rigidité, en: strength and stiffness}
      strong: {fr: la résistance seule, en: strength alone}
      stiff: {fr: la rigidité seule, en: stiffness alone}
      neither: {fr: aucune des deux, en: neither}
    answer:
      both: tau <= tau_adm and theta <= theta_adm
      strong: tau <= tau_adm and theta > theta_adm
      stiff: tau > tau_adm and theta <= theta_adm
      neither: tau > tau_adm and theta > theta_adm
    hints:
      - fr: La résistance porte sur la contrainte, la rigidité sur l'angle.
        en: Strength is about the stress, and stiffness about the twist.
    solution:
      fr: >-
        La résistance demande $\tau_{\max} \le \tau_{\mathrm{adm}}$, et la rigidité
        $\theta \le \theta_{\mathrm{adm}}$. Ici la contrainte vaut {{ tau }} pour une limite de
        {{ tau_adm }}, et l'angle {{ theta }} pour une limite de {{ theta_adm }}.
      en: >-
        Strength needs $\tau_{\max} \le \tau_{\mathrm{adm}}$, and stiffness needs
        $\theta \le \theta_{\mathrm{adm}}$. Here the stress is {{ tau }} against a limit of
        {{ tau_adm }}, and the twist {{ theta }} against a limit of {{ theta_adm }}.

  - id: D_p
    ask:
      fr: >-
        Calculer le diamètre $D_p$ de l'arbre plein qui aurait la même contrainte maximale sous le même
        couple.
      en: >-
        Calculate the diameter $D_p$ of the solid shaft that would have the same greatest stress under
        the same torque.
    answer: (16*C/(pi*tau))^(1/3)
    unit: mm
    plausible: [33 mm, 66 mm]
    hints:
      - fr: Un arbre plein est un tube dont l'alésage est nul.
        en: A solid shaft is a tube with no bore.
    solution:
      fr: |
        Pour un arbre plein, le moment quadratique polaire vaut $\pi D_p^4/32$ et le rayon extérieur
        $D_p/2$ :
        $$\tau_{\max} = \frac{32\,C}{\pi D_p^4} \times \frac{D_p}{2} = \frac{16\,C}{\pi D_p^3} \quad\Rightarrow\quad D_p^3 = \frac{16\,C}{\pi\,\tau_{\max}}$$
      en: |
        For a solid shaft, the polar second moment is $\pi D_p^4/32$ and the outer radius $D_p/2$:
        $$\tau_{\max} = \frac{32\,C}{\pi D_p^4} \times \frac{D_p}{2} = \frac{16\,C}{\pi D_p^3} \quad\Rightarrow\quad D_p^3 = \frac{16\,C}{\pi\,\tau_{\max}}$$

  - id: mass_ratio
    tex: m/m_p
    ask:
      fr: >-
        Calculer le rapport $m/m_p$ de la masse du tube à celle de l'arbre plein de même contrainte
        maximale, de même longueur et du même acier.
      en: >-
        Calculate the ratio $m/m_p$ of the mass of the tube to that of the solid shaft of the same
        greatest stress, length and steel.
    answer: (D^2 - d^2)/D_p^2
    tolerance: 3%
    plausible: [0.4, 0.8]
    hints:
      - fr: Les masses sont dans le rapport des aires des sections.
        en: The masses are in the ratio of the areas of the sections.
    solution:
      fr: >-
        La masse volumique et la longueur se simplifient. Il reste le rapport des aires,
        $\pi\,(D^2 - d^2)/4$ pour le tube de diamètres $d$ et $D$, et $\pi D_p^2/4$ pour l'arbre plein.
      en: >-
        The density and the length cancel. This leaves the ratio of the areas, $\pi\,(D^2 - d^2)/4$ for
        the tube of diameters $d$ and $D$, and $\pi D_p^2/4$ for the solid shaft.
    remark:
      fr: >-
        Le cœur d'un arbre plein est peu contraint et a un petit bras de levier : il pèse sans guère
        travailler. À résistance égale, le tube est nettement plus léger et à peine plus gros.
      en: >-
        The core of a solid shaft has little stress and a short lever arm, so it adds weight and does
        little work. For the same strength, the tube is much lighter and only a little larger.

forms:
  section:
    diameters:
      words:
        name: {fr: diamètres, en: diameters}
        given:
          fr: de diamètres intérieur $d$ et extérieur $D$
          en: of inner diameter $d$ and outer diameter $D$
        inner: d/2
        outer: D/2
        powers: \frac{D^4}{16} - \frac{d^4}{16}
        polar: \frac{\pi\,(D^4 - d^4)}{32}
    radii:
      words:
        name: {fr: rayons, en: radii}
        given:
          fr: de rayons intérieur $r$ et extérieur $R$
          en: of inner radius $r$ and outer radius $R$
        inner: r
        outer: R
        powers: R^4 - r^4
        polar: \frac{\pi\,(R^4 - r^4)}{2}
      parameters:
        R: {from: 22 mm, to: 33 mm, step: 1 mm, label: {fr: rayon extérieur, en: outer radius}}
        r: {from: 0.6*R, to: 0.82*R, step: 1 mm, label: {fr: rayon intérieur, en: inner radius}}
      symbols:
        D: {value: 2*R, unit: mm}
        d: {value: 2*r, unit: mm}
      questions:
        I_0: {symbols: [R, r], answer: pi*(R^4 - r^4)/2}
        tau_formula: {symbols: [C, R, r], answer: 2*C*R/(pi*(R^4 - r^4))}
        theta_formula: {symbols: [C, L, G, R, r], answer: 2*C*L/(pi*G*(R^4 - r^4))}
    wall:
      words:
        name: {fr: diamètre et épaisseur, en: diameter and wall}
        given:
          fr: de diamètre extérieur $D$ et d'épaisseur $e$
          en: of outer diameter $D$ and wall thickness $e$
        inner: D/2 - e
        outer: D/2
        powers: \frac{D^4}{16} - \frac{(D - 2e)^4}{16}
        polar: \frac{\pi\,(D^4 - (D - 2e)^4)}{32}
      parameters:
        e: {from: 0.09*D, to: 0.2*D, step: 0.5 mm, label: {fr: épaisseur, en: wall thickness}}
      symbols:
        d: {value: D - 2*e, unit: mm}
      questions:
        I_0: {symbols: [D, e]}
        tau_formula: {symbols: [C, D, e]}
        theta_formula: {symbols: [C, L, G, D, e]}
    ratio:
      words:
        name: {fr: diamètre et rapport, en: diameter and ratio}
        given:
          fr: de diamètre extérieur $D$ et de diamètre intérieur $k D$
          en: of outer diameter $D$ and inner diameter $k D$
        inner: k D/2
        outer: D/2
        powers: \frac{D^4}{16} - \frac{k^4 D^4}{16}
        polar: \frac{\pi D^4\,(1 - k^4)}{32}
      parameters:
        k: {from: 0.6, to: 0.8, step: 0.05, label: {fr: rapport des diamètres, en: ratio of the diameters}}
      symbols:
        d: {value: k*D, unit: mm}
      questions:
        I_0: {symbols: [D, k], answer: pi*D^4*(1 - k^4)/32}
        tau_formula: {symbols: [C, D, k], answer: 16*C/(pi*D^3*(1 - k^4))}
        theta_formula: {symbols: [C, L, G, D, k], answer: 32*C*L/(pi*G*D^4*(1 - k^4))}
  load:
    torque:
      words:
        name: {fr: couple, en: torque}
        what: {fr: le couple $C$, en: the torque $C$}
    power:
      words:
        name: {fr: puissance et vitesse, en: power and speed}
        what:
          fr: la puissance $P$ à la vitesse de rotation $N$, sous un couple noté $C$
          en: the power $P$ at the rotational speed $N$, under a torque written $C$
      rename: {C: M_t}
      parameters:
        P: {from: 30 kW, to: 110 kW, step: 1 kW, label: {fr: puissance transmise, en: power carried}}
        N:
          values: [540 tr/min, 750 tr/min, 1000 tr/min]
          label: {fr: vitesse de rotation, en: rotational speed}
      symbols:
        C: {value: P/N, unit: N.m}

examples:
  - values: {C: 900 N.m, D: 50 mm, d: 30 mm, L: 1.2 m, G: 80 GPa}
    answers: {tau: 42.13 MPa, theta: 1.448°, D_p: 47.74 mm, mass_ratio: 0.702}
  - values: {section: wall, C: 900 N.m, D: 50 mm, e: 10 mm, L: 1.2 m, G: 80 GPa}
    answers: {tau: 42.13 MPa, theta: 1.448°}
