version: 1
title: {fr: Accouplement rigide à plateaux, en: Rigid flange coupling}
objective:
  fr: >-
    Comparer deux façons de transmettre un couple par des boulons : par adhérence et par obstacle.
  en: >-
    Compare two ways of transmitting a torque with bolts: by friction and by shear.
difficulty: 2
duration: 25
skills:
  - {fr: Lois de Coulomb, en: Coulomb's laws}
  - {fr: Moment d'une force, en: Moment of a force}
  - {fr: Cisaillement, en: Shear}
statement:
  fr: >-
    Un motoréducteur entraîne l'arbre d'un agitateur par un accouplement rigide, qui doit transmettre le
    couple $C$. Le plateau moteur 1 et le plateau récepteur 2 sont assemblés par $n$ boulons,
    régulièrement répartis sur un cercle de {% if given == 'radius' %}rayon $R${% else %}diamètre
    $D${% endif %}. On compare deux montages.


    **Par adhérence.** Les boulons passent avec du jeu dans leurs trous, et {{ given.clamp }}. On admet
    que la pression de contact se concentre autour des boulons.


    **Par obstacle.** Des boulons ajustés, de limite d'élasticité $R_e$, sont montés sans jeu et se
    partagent également l'effort ; on néglige alors le frottement.
  en: >-
    A geared motor drives the shaft of a mixer through a rigid coupling, which must transmit a torque
    $C$. The driving flange 1 and the driven flange 2 are joined by $n$ bolts, evenly spaced on a circle
    of {% if given == 'radius' %}radius $R${% else %}diameter $D${% endif %}. Two designs are compared.


    **Friction grip.** The bolts sit in clearance holes, and {{ given.clamp }}. Assume that the contact
    pressure is concentrated around the bolts.


    **Fitted bolts.** Bolts of yield strength $R_e$ fit their holes exactly and share the load equally;
    friction is then neglected.
figure:
  file: flange-coupling.svg.j2
  alt:
    fr: >-
      À gauche, les plateaux 1 et 2 en coupe, clavetés sur leurs arbres et serrés face contre face par
      des boulons parallèles à l'axe. À droite, le plateau 2 vu de face : il tourne dans le sens
      {{ sense.name }}, et le boulon M est en haut.{% if arrows_asked %} Flèches en M :
      {{ letters.ahead }} vers {{ sense.ahead }}, {{ letters.behind }} à l'opposé, {{ letters.outward }}
      vers le haut, {{ letters.inward }} vers le centre.{% endif %}
    en: >-
      On the left, flanges 1 and 2 in section, keyed to their shafts and clamped face to face by bolts
      parallel to the axis. On the right, flange 2 seen face on: it turns {{ sense.name }}, and the bolt
      M is at the top.{% if arrows_asked %} Arrows at M: {{ letters.ahead }} to {{ sense.ahead }},
      {{ letters.behind }} the other way, {{ letters.outward }} upwards, {{ letters.inward }} to the
      centre.{% endif %}
arrows: [ahead, behind, outward, inward]

parameters:
  D:
    from: 100 mm
    to: 220 mm
    step: 5 mm
    label: {fr: diamètre du cercle des boulons, en: diameter of the bolt circle}
  n: {values: [4, 6, 8], label: {fr: nombre de boulons, en: number of bolts}}
  # Larger flanges take larger bolts: from M8 to M16.
  Q:
    from: D*"110 kN/m"
    to: D*"220 kN/m"
    step: 1 kN
    label: {fr: effort de serrage d'un boulon, en: clamping force of one bolt}
  f:
    from: 0.12
    to: 0.2
    step: 0.01
    aliases: [mu]
    label: {fr: coefficient d'adhérence entre plateaux, en: friction coefficient of the flanges}
  C:
    from: 0.3*n*f*Q*D
    to: 0.7*n*f*Q*D
    step: 10 N.m
    label: {fr: couple à transmettre, en: torque to be transmitted}
  Re:
    values: [480 MPa, 640 MPa, 900 MPa]
    tex: R_e
    label: {fr: limite d'élasticité des boulons ajustés, en: yield strength of the fitted bolts}
constraints: [n < 8 or D >= 150 mm, n > 4 or D <= 160 mm]

questions:
  - id: direction
    type: arrow
    ask:
      fr: >-
        Montage par adhérence. Quelle flèche représente l'effort tangentiel du plateau 1 sur le
        plateau 2, autour du boulon $M$ ?
      en: >-
        Friction grip. Which arrow shows the tangential force of flange 1 on flange 2, around the
        bolt $M$?
    answer: ahead
    options:
      behind:
        feedback:
          fr: C'est l'action de 2 sur 1. Lequel des deux plateaux entraîne l'autre ?
          en: That is the force of 2 on 1. Which flange drives the other?
      outward: &radial
        feedback:
          fr: >-
            Un effort radial n'a pas de moment autour de l'axe : il ne transmet aucun couple.
          en: A radial force has no moment about the axis, so it transmits no torque.
      inward: *radial
    hints:
      - fr: >-
          Si l'adhérence cédait, dans quel sens le plateau 2 glisserait-il par rapport au plateau
          1 ?
        en: If the grip failed, which way would flange 2 slip relative to flange 1?
    solution:
      fr: >-
        Retenu par l'agitateur, le plateau 2 tend à prendre du retard sur le plateau 1. L'adhérence
        s'oppose à ce glissement : elle l'entraîne dans le sens de la rotation.
      en: >-
        Held back by the mixer, flange 2 tends to lag behind flange 1. Friction opposes that slip,
        and so drives it in the direction of rotation.

  - id: C_max_formula
    tex: C_{\max}
    ask:
      fr: Exprimer le couple maximal $C_{\max}$ transmissible par adhérence.
      en: Find an expression for the greatest torque $C_{\max}$ that friction can transmit.
    answer: n*f*Q*D/2
    symbols: [n, f, Q, D]
    unit: N.m
    points: 2
    hints:
      - fr: >-
          Quel effort tangentiel la zone serrée par un boulon transmet-elle à la limite du
          glissement ?
        en: >-
          What tangential force does the area clamped by one bolt transmit on the point of slipping?
      - fr: Additionner les moments de ces efforts par rapport à l'axe.
        en: Add up the moments of those forces about the axis.
    solution:
      fr: >-
        On isole le plateau 2. Autour de chaque boulon, le plateau 1 exerce sur lui un effort normal
        $N$, égal au serrage de ce boulon, et un effort $T$ tangent au cercle des boulons.


        ![Le plateau 2 isolé : à chaque boulon, un effort T tangent au cercle des boulons, dans le sens
        de la rotation ; au centre, le couple résistant de l'agitateur, de sens
        opposé.](flange-coupling-forces.svg.j2)


        À la limite
        du glissement, la loi de Coulomb donne
        $$T = f\,N = f\,{{ given.normal }}$$
        Les efforts normaux, parallèles à l'axe, n'ont pas de moment autour de lui. Les $n$ efforts
        tangentiels ont le même bras de levier, et leurs moments s'ajoutent :
        $$C_{\max} = n \times T \times {{ given.arm }} = n \times f\,{{ given.normal }} \times {{ given.arm }}$$
      en: >-
        Take flange 2 as a free body. Around each bolt, flange 1 exerts on it a normal force $N$, equal
        to that bolt's clamping force, and a force $T$ tangent to the bolt circle.


        ![Flange 2 as a free body: at each bolt, a force T tangent to the bolt circle, in the direction
        of rotation; at the centre, the mixer's resisting torque, the other
        way.](flange-coupling-forces.svg.j2)


        On the point of
        slipping, Coulomb's law gives
        $$T = f\,N = f\,{{ given.normal }}$$
        The normal forces are parallel to the axis and have no moment about it. The $n$ tangential
        forces have the same lever arm, and their moments add up:
        $$C_{\max} = n \times T \times {{ given.arm }} = n \times f\,{{ given.normal }} \times {{ given.arm }}$$
    remark:
      fr: >-
        L'aire de contact n'intervient pas : seuls comptent le serrage, l'adhérence et la distance des
        boulons à l'axe.
      en: >-
        The area of contact plays no part: only the clamping, the friction and the distance from the
        bolts to the axis count.
    mistakes:
      - id: diameter-for-radius
        answer: n*f*Q*D
        credit: 0.5
        feedback: &arm
          fr: Un bras de levier n'est pas un diamètre. À quelle distance de l'axe les efforts agissent-ils ?
          en: A lever arm is not a diameter. How far from the axis do the forces act?
      - id: one-bolt
        answer: f*Q*D/2
        credit: 0.5
        feedback: &each
          fr: C'est la contribution d'un seul boulon.
          en: That is what a single bolt contributes.
      - id: no-friction
        answer: n*Q*D/2
        feedback: &axial
          fr: >-
            Le serrage est parallèle à l'axe : il ne transmet le couple que grâce à l'adhérence.
          en: >-
            The clamping force is parallel to the axis: it only transmits torque through friction.

  - id: C_max
    label: {fr: couple transmissible par adhérence, en: torque that friction can transmit}
    ask:
      fr: Calculer le couple $C_{\max}$ transmissible par adhérence.
      en: Calculate the torque $C_{\max}$ that friction can transmit.
    answer: C_max_formula
    unit: N.m
    plausible: [250 N.m, 8600 N.m]
    hints:
      - fr: >-
          Exprimer les efforts en newtons et les longueurs en mètres.
        en: >-
          Put the forces in newtons and the lengths in metres.
    solution:
      fr: >-
        À la limite du glissement, les moments des $n$ efforts tangentiels s'ajoutent.
      en: >-
        On the point of slipping, the moments of the $n$ tangential forces add up.
    mistakes:
      - {id: diameter-for-radius, answer: 2*C_max, credit: 0.5, feedback: *arm}
      - {id: one-bolt, answer: C_max/n, credit: 0.5, feedback: *each}
      - {id: no-friction, answer: n*Q*D/2, feedback: *axial}

  - id: holds
    ask:
      fr: L'adhérence suffit-elle à transmettre le couple $C$ ?
      en: Is friction enough to transmit the torque $C$?
    answer: C <= C_max
    says:
      yes: [suffit, suffisant, transmet, enough, sufficient, transmits]
      no: [insuffisant, glisse, insufficient, slips]
    hints:
      - fr: Comparer le couple demandé au couple transmissible.
        en: Compare the torque required with the torque available.
    solution:
      fr: >-
        Les plateaux adhèrent tant que le couple demandé ne dépasse pas celui de la limite du
        glissement.
      en: >-
        The flanges grip as long as the torque required does not exceed the torque at which they slip.
    remark:
      fr: >-
        {% if holds %}Les plateaux ne glissent pas, et les boulons ne travaillent qu'en
        traction.{% else %}Les plateaux glisseraient jusqu'à buter sur les boulons, qui ne sont pas
        prévus pour cela.{% endif %}
      en: >-
        {% if holds %}The flanges do not slip, and the bolts are loaded in tension alone.{% else %}The
        flanges would slip until they bore on the bolts, which are not designed for that.{% endif %}

  - id: F_c
    tex: F_c
    label: {fr: effort de cisaillement total, en: total shear force}
    ask:
      fr: >-
        Montage par obstacle. Calculer la somme $F_c$ des intensités des efforts qui cisaillent les
        $n$ boulons sous le couple $C$.
      en: >-
        Fitted bolts. Calculate the sum $F_c$ of the magnitudes of the shear forces on the $n$ bolts
        under the torque $C$.
    answer: 2*C/D
    unit: kN
    plausible: [3 kN, 110 kN]
    hints:
      - fr: >-
          Tous ces efforts sont tangents au cercle des boulons : ils ont le même bras de levier.
        en: All these forces are tangent to the bolt circle, so they have the same lever arm.
    solution:
      fr: >-
        On isole le plateau 2. Chaque boulon lui transmet l'effort $F_c/n$, tangent au cercle des
        boulons, et l'agitateur lui oppose le couple $C$. À vitesse constante, la somme des moments
        autour de l'axe est nulle :
        $$n \times \frac{F_c}{n} \times {{ given.arm }} - C = 0$$
      en: >-
        Take flange 2 as a free body. Each bolt gives it a force $F_c/n$, tangent to the bolt circle,
        and the mixer opposes it with the torque $C$. At constant speed, the moments about the axis add
        up to zero:
        $$n \times \frac{F_c}{n} \times {{ given.arm }} - C = 0$$
    remark:
      fr: >-
        $F_c$ est une somme d'intensités : la somme vectorielle de ces efforts, elle, est nulle.
      en: >-
        $F_c$ is a sum of magnitudes: as vectors, these forces add up to zero.
    mistakes:
      - {id: diameter-for-radius, answer: C/D, credit: 0.5, feedback: *arm}
      - id: per-bolt
        answer: F_c/n
        credit: 0.5
        feedback:
          fr: C'est l'effort sur un seul boulon. On demande le total.
          en: That is the force on a single bolt. The question asks for the total.

  - id: d_min
    label: {fr: diamètre minimal des boulons, en: smallest bolt diameter}
    ask:
      fr: >-
        Montage par obstacle. La contrainte de cisaillement, supposée uniforme dans la section d'un
        boulon, ne doit pas dépasser {% if given == 'first' %}$R_e/2${% else %}$R_e/(2\,s)$, où $s$ est
        le coefficient de sécurité{% endif %}. Calculer le diamètre minimal $d_{\min}$ des boulons.
      en: >-
        Fitted bolts. The shear stress, assumed uniform over the section of a bolt, must not exceed
        {% if given == 'first' %}$R_e/2${% else %}$R_e/(2\,s)$, where $s$ is the safety
        factor{% endif %}. Calculate the smallest diameter $d_{\min}$ of the bolts.
    answer: sqrt(8*F_c/(n*pi*Re))
    unit: mm
    points: 2
    plausible: [1.4 mm, 8.5 mm]
    hints:
      - fr: >-
          Chaque boulon est cisaillé dans une seule section, située dans le plan de contact des
          plateaux.
        en: Each bolt is sheared across a single section, in the plane where the flanges meet.
    solution:
      fr: >-
        Chaque boulon reçoit l'effort $F_c/n$. Il est cisaillé dans une seule section, d'aire
        $\pi\,d^2/4$, située dans le plan de contact des plateaux :
        $$\tau = \frac{F_c/n}{\pi\,d^2/4} = \frac{4\,F_c}{n\,\pi\,d^2}$$
        La condition de résistance donne
        {% if given == 'first' %}$$\frac{4\,F_c}{n\,\pi\,d^2} \le \frac{R_e}{2} \quad\Leftrightarrow\quad d^2 \ge \frac{8\,F_c}{n\,\pi\,R_e}$${% else %}$$\frac{4\,F_c}{n\,\pi\,d^2} \le \frac{R_e}{2\,s} \quad\Leftrightarrow\quad d^2 \ge \frac{8\,s\,F_c}{n\,\pi\,R_e}$${% endif %}
      en: >-
        Each bolt takes a force $F_c/n$. It is sheared across a single section, of area $\pi\,d^2/4$, in
        the plane where the flanges meet:
        $$\tau = \frac{F_c/n}{\pi\,d^2/4} = \frac{4\,F_c}{n\,\pi\,d^2}$$
        The strength condition gives
        {% if given == 'first' %}$$\frac{4\,F_c}{n\,\pi\,d^2} \le \frac{R_e}{2} \quad\Leftrightarrow\quad d^2 \ge \frac{8\,F_c}{n\,\pi\,R_e}$${% else %}$$\frac{4\,F_c}{n\,\pi\,d^2} \le \frac{R_e}{2\,s} \quad\Leftrightarrow\quad d^2 \ge \frac{8\,s\,F_c}{n\,\pi\,R_e}$${% endif %}
    remark:
      fr: >-
        {% if given == 'first' %}Ce diamètre met les boulons à la limite de la plastification, sans
        aucune marge : personne ne les monterait. Avec un coefficient de sécurité de 4 pour les à-coups,
        il faut le doubler, puis vérifier le matage des trous.{% else %}On retient le diamètre normalisé
        supérieur, puis on vérifie le matage des trous.{% endif %}
      en: >-
        {% if given == 'first' %}At this diameter the bolts are about to yield, with no margin at all:
        nobody would fit them. With a safety factor of 4 for shocks it must be doubled, and the bearing
        pressure in the holes then checked.{% else %}Take the next standard diameter up, then check the
        bearing pressure in the holes.{% endif %}
    mistakes:
      - id: tensile-limit
        answer: d_min/sqrt(2)
        feedback:
          fr: >-
            Vérifier la contrainte admissible, qui n'est pas $R_e$, et le nombre de sections
            cisaillées par boulon.
          en: >-
            Check the allowable stress, which is not $R_e$, and the number of sheared sections in
            each bolt.
      - id: one-bolt
        answer: d_min*sqrt(n)
        credit: 0.5
        feedback:
          fr: L'effort $F_c$ se répartit entre tous les boulons.
          en: The force $F_c$ is shared among all the bolts.
      - id: radius
        answer: d_min/2
        credit: 0.5
        feedback:
          fr: C'est le rayon de la section. On demande son diamètre.
          en: That is the radius of the section. The question asks for its diameter.

  - id: oil
    ask:
      fr: >-
        De l'huile s'infiltre entre les plateaux. Pour quel montage le couple transmissible calculé
        diminue-t-il ?
      en: >-
        Oil seeps in between the flanges. For which design does the calculated torque capacity fall?
    options:
      friction: {fr: Le montage par adhérence seulement., en: The friction grip only.}
      fitted: {fr: Le montage par obstacle seulement., en: The fitted bolts only.}
      both: {fr: Les deux montages., en: Both designs.}
      neither: {fr: Aucun des deux montages., en: Neither design.}
    answer: friction
    hints:
      - fr: Quelle donnée l'huile modifie-t-elle, et dans quel calcul intervient-elle ?
        en: Which of the data does oil change, and in which calculation does it appear?
    solution:
      fr: >-
        L'huile fait chuter $f$, auquel le couple transmissible par adhérence est proportionnel. La
        résistance des boulons ajustés au cisaillement ne dépend pas de $f$.
      en: >-
        Oil lowers $f$, to which the torque that friction can transmit is proportional. The shear
        strength of fitted bolts does not depend on $f$.
    remark:
      fr: >-
        Le montage par obstacle coûte plus cher : il faut aléser ensemble les trous des deux plateaux.
      en: >-
        Fitted bolts cost more, since the holes of both flanges must be reamed together.

forms:
  given:
    # Without a safety factor, these strong bolts come out far thinner than any that would be fitted.
    first:
      drawn: false
      words:
        name: {fr: sans coefficient de sécurité, en: no safety factor}
        clamp: &each-bolt
          fr: chacun serre les plateaux avec l'effort $Q$
          en: each clamps the flanges with a force $Q$
        normal: Q
        arm: \frac{D}{2}
    diameter:
      words:
        name: {fr: diamètre, en: diameter}
        clamp: *each-bolt
        normal: Q
        arm: \frac{D}{2}
      parameters:
        Re: &mild-steel [240 MPa, 300 MPa, 320 MPa]
        s: &safety
          values: [2.5, 3, 3.5, 4]
          label: {fr: coefficient de sécurité des boulons ajustés, en: safety factor of the fitted bolts}
      constraints: &real-bolts [7 mm < d_min < 0.1*D]
      questions:
        d_min: &with-safety
          answer: sqrt(8*s*F_c/(n*pi*Re))
          plausible: [7 mm, 22 mm]
          mistakes:
            no-safety:
              answer: d_min/sqrt(s)
              feedback:
                fr: Le coefficient de sécurité abaisse la contrainte admissible.
                en: The safety factor lowers the allowable stress.
    radius:
      words:
        name: {fr: rayon, en: radius}
        clamp: *each-bolt
        normal: Q
        arm: R
      parameters:
        R: {from: 50 mm, to: 110 mm, step: 2.5 mm, label: {fr: rayon du cercle des boulons, en: radius of the bolt circle}}
        Q: {from: R*"220 kN/m", to: R*"440 kN/m"}
        C: {from: 0.6*n*f*Q*R, to: 1.4*n*f*Q*R}
        Re: *mild-steel
        s: *safety
      symbols:
        D: {value: 2*R, unit: mm}
      constraints: *real-bolts
      questions:
        C_max_formula: {answer: n*f*Q*R, symbols: [n, f, Q, R]}
        F_c:
          answer: C/R
          mistakes: {diameter-for-radius: {answer: C/(2*R)}}
        d_min: *with-safety
    total:
      words:
        name: {fr: serrage total, en: total clamping force}
        clamp:
          fr: serrent ensemble les plateaux avec l'effort total $F$, également réparti
          en: together clamp the flanges with a total force $F$, equally shared
        normal: \frac{F}{n}
        arm: \frac{D}{2}
      parameters:
        F:
          from: n*D*"110 kN/m"
          to: n*D*"220 kN/m"
          step: 2 kN
          label: {fr: effort de serrage total, en: total clamping force}
        C: {from: 0.3*f*F*D, to: 0.7*f*F*D}
        Re: *mild-steel
        s: *safety
      symbols:
        Q: {value: F/n, unit: kN}
      constraints: *real-bolts
      questions:
        C_max_formula:
          answer: f*F*D/2
          symbols: [n, f, F, D]
          mistakes: &counted-twice
            counted-twice:
              answer: n*f*F*D/2
              feedback: {fr: $F$ est déjà le serrage de tous les boulons., en: $F$ is already the force of all the bolts.}
        C_max: {mistakes: *counted-twice}
        d_min: *with-safety
    stress:
      words:
        name: {fr: précontrainte, en: preload stress}
        clamp:
          fr: le serrage tend chacun à la contrainte $\sigma$ dans sa section résistante, d'aire $S$
          en: each is tightened to a tensile stress $\sigma$ over its stress area $S$
        normal: \sigma\,S
        arm: \frac{D}{2}
      parameters:
        S:  # M8 to M14
          values: [36.6 mm^2, 58 mm^2, 84.3 mm^2, 115 mm^2]
          label: {fr: section résistante d'un boulon, en: stress area of one bolt}
        sigma: {from: 350 MPa, to: 480 MPa, step: 10 MPa, label: {fr: contrainte de serrage, en: preload stress}}
        C: {from: 0.3*n*f*sigma*S*D, to: 0.7*n*f*sigma*S*D}
        Re: *mild-steel
        s: *safety
      symbols:
        Q: {value: sigma*S, unit: kN}
      constraints: [7 mm < d_min < 0.1*D, D*"110 kN/m" < Q < D*"220 kN/m"]
      questions:
        C_max_formula: {answer: n*f*sigma*S*D/2, symbols: [n, f, sigma, S, D]}
        d_min: *with-safety
  sense:
    positive:
      words:
        name: {fr: trigonométrique, en: anticlockwise}
        ahead: {fr: la gauche, en: the left}
    negative:
      words:
        name: {fr: horaire, en: clockwise}
        ahead: {fr: la droite, en: the right}
      rename: {f: f0}

examples:
  - values: {n: 6, Q: 12 kN, f: 0.15, D: 120 mm, C: 500 N.m, Re: 640 MPa}
    answers: {C_max: 648 N.m, holds: yes, F_c: 8333 N, d_min: 2.351 mm}
  - values: {given: radius, n: 6, Q: 20 kN, f: 0.15, R: 60 mm, C: 1130 N.m, Re: 240 MPa, s: 3}
    answers: {C_max: 1080 N.m, holds: no, F_c: 18.83 kN, d_min: 9.996 mm}
