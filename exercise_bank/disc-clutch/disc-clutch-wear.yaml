version: 1
title: {fr: Rodage d'une garniture d'embrayage, en: Wearing in a clutch lining}
objective:
  fr: Comparer les modèles de pression uniforme et d'usure uniforme.
  en: Compare the uniform-pressure and uniform-wear models.
difficulty: 3
duration: 40
skills:
  - {fr: Modèles de pression, en: Pressure models}
  - {fr: Intégration sur une couronne, en: Integrating over a ring}
statement:
  fr: |
    L'embrayage d'une presse mécanique a **une seule face frottante**, une large couronne de
    {{ given.ring }}, serrée par un effort $F$. Neuve, la garniture subit une pression uniforme.

    Elle patine à chaque coup de presse. En un point situé à la distance $\rho$ de l'axe, elle s'use
    à une vitesse proportionnelle au produit de la pression par la vitesse de glissement. Le plateau
    étant rigide, cette usure finit par être la même partout : la garniture est *rodée*. Les deux
    états sont proches ; on donnera les couples à 1 % près.
  en: |
    The clutch of a mechanical press has **a single friction face**, a wide ring of {{ given.ring }},
    clamped by a force $F$. When new, the lining is under uniform pressure.

    It slips at every stroke. At a distance $\rho$ from the axis, it wears at a rate proportional to
    the pressure times the sliding speed. As the plate is rigid, this wear ends up the same
    everywhere: the lining is *worn in*. The two states are close, so give torques to within 1%.
figure:
  file: disc-clutch-wear.svg.j2
  alt:
    fr: >-
      À gauche, coupe : l'effort axial presse le plateau et sa garniture sur le volant. À droite, la seule
      face frottante, une couronne de {{ given.plain }}, et sur elle un anneau élémentaire de rayon ρ et de
      largeur dρ.
    en: >-
      Left, a section: the axial force presses the plate and its lining onto the flywheel. Right, the only
      friction face, a ring of {{ given.plain }}, and on it a thin ring of radius ρ and width dρ.

parameters:
  R: {from: 100 mm, to: 180 mm, step: 5 mm, label: {fr: rayon extérieur, en: outer radius}}
  r: {from: 0.455*R, to: 0.56*R, step: 1 mm, label: {fr: rayon intérieur, en: inner radius}}
  F: {from: 4 kN, to: 20 kN, step: 0.2 kN, label: {fr: effort presseur, en: clamping force}}
  f:
    from: 0.25
    to: 0.45
    step: 0.01
    aliases: [mu]
    label: {fr: coefficient de frottement, en: friction coefficient}
  p_adm:
    from: 0.35 MPa
    to: 0.5 MPa
    step: 0.05 MPa
    label: {fr: pression admissible, en: allowed pressure}
constraints: [0.65*p_adm < p_max < 1.4*p_adm]
symbols:
  rho: {unit: m, from: r, to: R, label: {fr: distance à l'axe, en: distance from the axis}}
  p_0: {value: F/(pi*(R^2 - r^2)), unit: MPa}

contacts:
  new:
    point: rho*e_r
    over: {rho: [r, R], theta: [0, 2*pi]}
    normal: e_z
    slip: -e_theta
    pressure: p_0
  worn:
    point: rho*e_r
    over: {rho: [r, R], theta: [0, 2*pi]}
    normal: e_z
    slip: -e_theta
    pressure: p_max*r/rho

questions:
  - id: law
    tex: p(\rho)
    ask:
      fr: Exprimer la pression $p(\rho)$ sur la garniture rodée, dont on note $p_{\mathrm{max}}$ la valeur maximale.
      en: Express the pressure $p(\rho)$ on the worn lining, writing $p_{\mathrm{max}}$ for its highest value.
    symbols: [p_max, rho, r, R]
    answer: p_max*r/rho
    unit: MPa
    hints:
      - {fr: La vitesse de glissement est proportionnelle à $\rho$., en: The sliding speed is proportional to $\rho$.}
    solution:
      fr: |
        Soit $\omega$ la vitesse de rotation relative. À la distance $\rho$ de l'axe, la vitesse de
        glissement vaut $\rho\,\omega$. L'usure, proportionnelle à $p\,\rho\,\omega$, est la même partout :
        le produit $p\,\rho$ est donc constant. La pression est la plus forte là où $\rho$ est le plus
        petit, sur le bord intérieur $\rho = r$, d'où :
        $$p(\rho)\,\rho = p_{\mathrm{max}}\,r$$
      en: |
        Let $\omega$ be the relative speed of rotation. At the distance $\rho$ from the axis, the sliding
        speed is $\rho\,\omega$. Wear, which is proportional to $p\,\rho\,\omega$, is the same everywhere,
        so the product $p\,\rho$ is constant. The pressure is highest where $\rho$ is least, at the inner
        edge $\rho = r$, hence:
        $$p(\rho)\,\rho = p_{\mathrm{max}}\,r$$
    mistakes:
      - id: peak-outside
        answer: p_max*R/rho
        feedback: &peak-outside
          fr: Sur quel bord la pression est-elle la plus forte ? C'est là qu'elle vaut $p_{\mathrm{max}}$.
          en: At which edge is the pressure highest? That is where it equals $p_{\mathrm{max}}$.
      - id: rising
        answer: p_max*rho/R
        feedback:
          fr: Ainsi le bord extérieur, plus rapide et plus chargé, s'userait davantage que le reste.
          en: That way the outer edge, faster and more loaded, would wear more than the rest.

  - id: F_p
    tex: F
    ask:
      fr: Par intégration sur la garniture rodée, exprimer l'effort presseur $F$.
      en: By integrating over the worn lining, express the clamping force $F$.
    symbols: [p_max, r, R]
    answer: -worn.force_z
    also: [2*pi*p_max*r*(R - r)]
    unit: N
    hints:
      - fr: L'anneau élémentaire a pour aire $2\pi\rho\,\mathrm{d}\rho$.
        en: The thin ring has an area of $2\pi\rho\,\mathrm{d}\rho$.
    solution:
      fr: >-
        On isole la garniture rodée, de centre $O$ et de
        normale sortante $\vec{e}_z$, sous la pression
        $p_{\mathrm{max}}\,r/\rho$. L'effort presseur équilibre la somme des efforts normaux : $F = -F_z$.
      en: >-
        Isolate the worn lining, whose centre is $O$ and
        whose outward normal is $\vec{e}_z$, under the pressure
        $p_{\mathrm{max}}\,r/\rho$. The clamping force balances the sum of the normal forces: $F = -F_z$.
    remark:
      fr: >-
        Le $\rho$ de l'aire élémentaire compense celui de la pression : tous les anneaux de même largeur
        portent le même effort.
      en: >-
        The $\rho$ of the area element cancels that of the pressure: all rings of the same width carry the
        same force.
    mistakes:
      - id: uniform
        answer: pi*p_max*(R^2 - r^2)
        credit: 0.25
        feedback: &uniform
          fr: Ce résultat suppose une pression uniforme, ce qui n'est plus vrai après rodage.
          en: That assumes a uniform pressure, which no longer holds once the lining is worn in.

  - id: C_worn_F
    tex: C_{2}
    points: 2
    ask:
      fr: Exprimer le couple $C_2$ transmissible par la garniture rodée.
      en: Express the torque $C_2$ that the worn lining can carry.
    symbols: [f, F, R, r]
    answer: f*F*(R + r)/2
    also: [worn.moment_z]
    unit: N.m
    hints:
      - fr: Intégrer $\rho\,f\,p\,\mathrm{d}S$, puis éliminer $p_{\mathrm{max}}$.
        en: Integrate $\rho\,f\,p\,\mathrm{d}S$, then eliminate $p_{\mathrm{max}}$.
    solution:
      fr: |
        L'anneau de rayon $\rho$ a pour aire $2\pi\rho\,\mathrm{d}\rho$. À la limite du glissement, il subit
        le frottement $f\,p$ par unité d'aire, avec le bras de levier $\rho$ et
        $p = p_{\mathrm{max}}\,r/\rho$ :
        $$C_2 = \int_r^R \rho\,f\,\frac{p_{\mathrm{max}}\,r}{\rho}\,2\pi\rho\,\mathrm{d}\rho = 2\pi f\,p_{\mathrm{max}}\,r\left[\frac{\rho^2}{2}\right]_r^R = \pi f\,p_{\mathrm{max}}\,r\,(R^2 - r^2)$$
        L'effort presseur vaut $F = 2\pi\,p_{\mathrm{max}}\,r\,(R - r)$. On en tire $p_{\mathrm{max}}$, que
        l'on reporte :
        $$C_2 = \pi f\,\frac{F}{2\pi\,r\,(R - r)}\,r\,(R - r)(R + r) = f\,F\,\frac{R + r}{2}$$
        {% if given != 'radii' %}Avec les données :
        {{ given.mean }}
        {% endif %}
      en: |
        The ring of radius $\rho$ has the area $2\pi\rho\,\mathrm{d}\rho$. At the point of slipping it bears
        the friction $f\,p$ per unit area, with the lever arm $\rho$ and $p = p_{\mathrm{max}}\,r/\rho$:
        $$C_2 = \int_r^R \rho\,f\,\frac{p_{\mathrm{max}}\,r}{\rho}\,2\pi\rho\,\mathrm{d}\rho = 2\pi f\,p_{\mathrm{max}}\,r\left[\frac{\rho^2}{2}\right]_r^R = \pi f\,p_{\mathrm{max}}\,r\,(R^2 - r^2)$$
        The clamping force is $F = 2\pi\,p_{\mathrm{max}}\,r\,(R - r)$. Solve it for $p_{\mathrm{max}}$, and
        substitute:
        $$C_2 = \pi f\,\frac{F}{2\pi\,r\,(R - r)}\,r\,(R - r)(R + r) = f\,F\,\frac{R + r}{2}$$
        {% if given != 'radii' %}With the data:
        {{ given.mean }}
        {% endif %}
    remark:
      fr: Tout se passe comme si le frottement $f\,F$ agissait au rayon moyen.
      en: It is as if the friction $f\,F$ all acted at the mean radius.
    mistakes:
      - {id: uniform, answer: 2/3*f*F*(R^3 - r^3)/(R^2 - r^2), credit: 0.25, feedback: *uniform}

  - id: C_new_F
    tex: C_{1}
    points: 2
    ask:
      fr: Exprimer le couple $C_1$ transmissible par la garniture neuve.
      en: Express the torque $C_1$ that the new lining can carry.
    symbols: [f, F, R, r]
    answer: 2/3*f*F*(R^3 - r^3)/(R^2 - r^2)
    also: [new.moment_z]
    unit: N.m
    hints:
      - {fr: La pression sort maintenant de l'intégrale., en: The pressure now comes out of the integral.}
    solution:
      fr: |
        Neuve, la garniture subit une pression uniforme $p_0$, qui sort des intégrales. On somme les efforts
        normaux, puis les moments du frottement, sur des anneaux d'aire $2\pi\rho\,\mathrm{d}\rho$ :
        $$F = \int_r^R p_0\,2\pi\rho\,\mathrm{d}\rho = 2\pi\,p_0\left[\frac{\rho^2}{2}\right]_r^R = \pi\,p_0\,(R^2 - r^2)$$
        $$C_1 = \int_r^R \rho\,f\,p_0\,2\pi\rho\,\mathrm{d}\rho = 2\pi f\,p_0\left[\frac{\rho^3}{3}\right]_r^R = \frac{2}{3}\,\pi f\,p_0\,(R^3 - r^3)$$
        On tire $p_0$ de la première relation, et on le reporte dans la seconde :
        $$C_1 = \frac{2}{3}\,\pi f\,\frac{F}{\pi\,(R^2 - r^2)}\,(R^3 - r^3) = \frac{2}{3}\,f\,F\,\frac{R^3 - r^3}{R^2 - r^2}$$
        {% if given != 'radii' %}Il reste à écrire le quotient des rayons avec les données :
        {{ given.quotient }}
        {% endif %}
      en: |
        When new, the lining is under a uniform pressure $p_0$, which comes out of the integrals. Add up the
        normal forces, then the moments of friction, over rings of area $2\pi\rho\,\mathrm{d}\rho$:
        $$F = \int_r^R p_0\,2\pi\rho\,\mathrm{d}\rho = 2\pi\,p_0\left[\frac{\rho^2}{2}\right]_r^R = \pi\,p_0\,(R^2 - r^2)$$
        $$C_1 = \int_r^R \rho\,f\,p_0\,2\pi\rho\,\mathrm{d}\rho = 2\pi f\,p_0\left[\frac{\rho^3}{3}\right]_r^R = \frac{2}{3}\,\pi f\,p_0\,(R^3 - r^3)$$
        Solve the first relation for $p_0$, and put it into the second:
        $$C_1 = \frac{2}{3}\,\pi f\,\frac{F}{\pi\,(R^2 - r^2)}\,(R^3 - r^3) = \frac{2}{3}\,f\,F\,\frac{R^3 - r^3}{R^2 - r^2}$$
        {% if given != 'radii' %}It remains to write the quotient of the radii with the data:
        {{ given.quotient }}
        {% endif %}
    mistakes:
      - id: worn-law
        answer: f*F*(R + r)/2
        credit: 0.25
        feedback: &worn-law
          fr: À pression uniforme, le bras de levier n'est pas le même qu'après rodage.
          en: Under uniform pressure the lever arm is not the same as after wearing in.

  - id: C_new
    tex: C_{1}
    ask: {fr: Calculer le couple $C_1$ de la garniture neuve., en: Calculate the torque $C_1$ of the new lining.}
    answer: C_new_F
    unit: N.m
    tolerance: 1%
    plausible: [70 N.m, 1400 N.m]
    hints:
      - {fr: Garder quatre chiffres dans les calculs., en: Keep four digits while you calculate.}
    solution:
      fr: La garniture neuve est à pression uniforme, et à la limite du glissement.
      en: The new lining is under a uniform pressure, and about to slip.
    mistakes:
      - {id: worn-law, answer: f*F*(R + r)/2, essential: true, credit: 0.25, feedback: *worn-law}

  - id: C_worn
    tex: C_{2}
    ask: {fr: Calculer le couple $C_2$ de la garniture rodée., en: Calculate the torque $C_2$ of the worn lining.}
    answer: C_worn_F
    unit: N.m
    tolerance: 1%
    plausible: [70 N.m, 1400 N.m]
    hints:
      - {fr: L'effort presseur n'a pas changé., en: The clamping force has not changed.}
    solution:
      fr: Après rodage, le même effort presseur donne un frottement $f\,F$ qui agit comme au rayon moyen.
      en: Once worn in, the same clamping force gives a friction $f\,F$ that acts as if at the mean radius.
    remark:
      fr: >-
        Neuve, la garniture transmet {{ C_new }}. Le rodage lui fait perdre quelques pour cent : c'est $C_2$
        qu'il est prudent de garantir.
      en: >-
        When new, the lining carries {{ C_new }}. Wearing in costs a few per cent, so $C_2$ is the torque
        that it is safe to guarantee.
    mistakes:
      - {id: uniform, answer: 2/3*f*F*(R^3 - r^3)/(R^2 - r^2), essential: true, credit: 0.25, feedback: *uniform}

  - id: p_max
    label: {fr: pression maximale après rodage, en: highest pressure once worn in}
    ask:
      fr: Calculer la pression maximale $p_{\mathrm{max}}$ après rodage.
      en: Calculate the highest pressure $p_{\mathrm{max}}$ once the lining is worn in.
    answer: F/(2*pi*r*(R - r))
    unit: MPa
    plausible: [0.2 MPa, 0.75 MPa]
    hints:
      - {fr: Inverser l'expression de $F$., en: Invert the expression of $F$.}
    solution:
      fr: >-
        La somme des efforts normaux sur la garniture rodée vaut $F = 2\pi\,p_{\mathrm{max}}\,r\,(R - r)$.
        On divise par $2\pi\,r\,(R - r)$.
      en: >-
        The normal forces on the worn lining add up to $F = 2\pi\,p_{\mathrm{max}}\,r\,(R - r)$. Divide by
        $2\pi\,r\,(R - r)$.
    remark:
      fr: >-
        Neuve, la garniture subissait partout {{ p_0 }}. Le rodage décharge le bord extérieur et surcharge
        le bord intérieur.
      en: >-
        When new, the lining bore {{ p_0 }} everywhere. Wearing in relieves the outer edge and overloads the
        inner one.
    plot:
      file: disc-clutch-wear-pressure.svg.j2
      alt:
        fr: Pression en fonction du rayon. Constante à l'état neuf, elle décroît de r à R après rodage.
        en: Pressure against radius. It is constant when new, and falls from r to R once worn in.
    mistakes:
      - {id: uniform, answer: p_0, credit: 0.25, feedback: *uniform}
      - {id: peak-outside, answer: p_max*r/R, feedback: *peak-outside}

  - id: holds
    ask:
      fr: La pression reste-t-elle admissible en tout point, avant comme après le rodage ?
      en: Is the pressure within the allowed value everywhere, both before and after wearing in?
    answer: p_max <= p_adm
    says:
      yes: [admissible, acceptable, allowed, allowable]
      no: [inadmissible, unacceptable]
    hints:
      - {fr: Chercher le point et l'état les plus chargés., en: Look for the most loaded point and state.}
    solution:
      fr: >-
        À effort égal, la pression moyenne est la même dans les deux états. Le cas le plus sévère est donc
        celui où elle n'est pas uniforme : le bord intérieur de la garniture rodée.
      en: >-
        For the same force, the mean pressure is the same in both states. The worst case is thus the one in
        which it is not uniform: the inner edge of the worn lining.

forms:
  given:
    radii:
      words:
        name: {fr: rayons, en: radii}
        ring: {fr: rayons $r$ et $R$, en: radii $r$ and $R$}
        plain: {fr: rayons r et R, en: radii r and R}
        mean: ''
        quotient: ''
    diameters:
      words:
        name: {fr: diamètres, en: diameters}
        ring: {fr: diamètres $d = 2r$ et $D = 2R$, en: diameters $d = 2r$ and $D = 2R$}
        plain: {fr: diamètres d et D, en: diameters d and D}
        mean: $$\frac{R + r}{2} = \frac{D/2 + d/2}{2} = \frac{D + d}{4}$$
        quotient: $$\frac{R^3 - r^3}{R^2 - r^2} = \frac{(D^3 - d^3)/8}{(D^2 - d^2)/4} = \frac{D^3 - d^3}{2\,(D^2 - d^2)}$$
      parameters:
        D: {from: 200 mm, to: 360 mm, step: 10 mm, label: {fr: diamètre extérieur, en: outer diameter}}
        d: {from: 0.455*D, to: 0.56*D, step: 2 mm, label: {fr: diamètre intérieur, en: inner diameter}}
      symbols:
        R: {value: D/2, unit: mm}
        r: {value: d/2, unit: mm}
      questions:
        law: {symbols: [p_max, rho, d, D], answer: p_max*d/(2*rho)}
        F_p: {symbols: [p_max, d, D]}
        C_worn_F: {symbols: [f, F, D, d], answer: f*F*(D + d)/4}
        C_new_F: {symbols: [f, F, D, d], answer: f*F*(D^3 - d^3)/(3*(D^2 - d^2))}
      contacts:
        worn: {over: {rho: [d/2, D/2]}, pressure: p_max*d/(2*rho)}
    width:
      words:
        name: {fr: rayon moyen et largeur, en: mean radius and width}
        ring:
          fr: rayon moyen $R_m$ et de largeur $b$ (ses rayons sont $r = R_m - b/2$ et $R = R_m + b/2$)
          en: mean radius $R_m$ and width $b$ (its radii are $r = R_m - b/2$ and $R = R_m + b/2$)
        plain: {fr: rayon moyen Rm et de largeur b, en: mean radius Rm and width b}
        mean: $$\frac{R + r}{2} = \frac{(R_m + b/2) + (R_m - b/2)}{2} = R_m$$
        quotient: $$\frac{R^3 - r^3}{R^2 - r^2} = \frac{R^2 + R\,r + r^2}{R + r} = \frac{3R_m^2 + b^2/4}{2R_m} = \frac{3}{2}\left(R_m + \frac{b^2}{12\,R_m}\right)$$
      parameters:
        R_m: {from: 75 mm, to: 135 mm, step: 5 mm, label: {fr: rayon moyen, en: mean radius}}
        b: {from: 0.57*R_m, to: 0.75*R_m, step: 2 mm, label: {fr: largeur de la garniture, en: width of the lining}}
      symbols:
        R: {value: R_m + b/2, unit: mm}
        r: {value: R_m - b/2, unit: mm}
      questions:
        law: {symbols: [p_max, rho, R_m, b]}
        F_p: {symbols: [p_max, R_m, b]}
        C_worn_F: {symbols: [f, F, R_m, b], answer: f*F*R_m}
        C_new_F: {symbols: [f, F, R_m, b], answer: f*F*(R_m + b^2/(12*R_m))}
      contacts:
        worn: {over: {rho: [R_m - b/2, R_m + b/2]}, pressure: p_max*(R_m - b/2)/rho}
    ratio:
      words:
        name: {fr: rapport des rayons, en: ratio of the radii}
        ring: {fr: rayons $r = kR$ et $R$, en: radii $r = kR$ and $R$}
        plain: {fr: rayons kR et R, en: radii kR and R}
        mean: $$\frac{R + r}{2} = \frac{R + kR}{2} = \frac{R\,(1 + k)}{2}$$
        quotient: $$\frac{R^3 - r^3}{R^2 - r^2} = \frac{R^3\,(1 - k^3)}{R^2\,(1 - k^2)} = R\,\frac{1 - k^3}{1 - k^2}$$
      parameters:
        k: {from: 0.46, to: 0.56, step: 0.02, label: {fr: rapport des rayons, en: ratio of the radii}}
      symbols:
        r: {value: k*R, unit: mm}
      questions:
        law: {symbols: [p_max, rho, R, k]}
        F_p: {symbols: [p_max, R, k]}
        C_worn_F: {symbols: [f, F, R, k], answer: f*F*R*(1 + k)/2}
        C_new_F: {symbols: [f, F, R, k], answer: 2/3*f*F*R*(1 - k^3)/(1 - k^2)}
      contacts:
        worn: {over: {rho: [k*R, R]}, pressure: p_max*k*R/rho}
  names:
    usual:
      words: {name: 'F, f'}
    other:
      words: {name: 'Q, μ'}
      rename: {F: Q, f: mu, p_max: p_M}
    third:
      words: {name: 'N, f'}
      rename: {F: N, p_max: p_1}

examples:
  - values: {r: 72 mm, R: 105 mm, F: 3500 N, f: 0.35}
    answers: {p_max: 0.23445 MPa, C_new: 109.67 N.m, C_worn: 108.41 N.m}
