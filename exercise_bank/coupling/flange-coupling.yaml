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
    Un motoréducteur entraîne l'arbre d'un agitateur par un accouplement rigide, qui doit
    transmettre le couple $C$. Le plateau moteur 1 et le plateau récepteur 2 sont assemblés par $n$
    boulons, régulièrement répartis sur un cercle de diamètre $D$. On compare deux montages.


    **Par adhérence.** Les boulons passent avec du jeu dans leurs trous, et chacun serre les
    plateaux avec l'effort $Q$. On admet que la pression de contact se concentre autour des boulons.


    **Par obstacle.** Des boulons ajustés, montés sans jeu, se partagent également l'effort ; on
    néglige alors le frottement.
  en: >-
    A geared motor drives the shaft of a mixer through a rigid coupling, which must transmit a
    torque $C$. The driving flange 1 and the driven flange 2 are joined by $n$ bolts, evenly spaced
    on a circle of diameter $D$. Two designs are compared.


    **Friction grip.** The bolts sit in clearance holes, and each clamps the flanges with a force
    $Q$. Assume that the contact pressure is concentrated around the bolts.


    **Fitted bolts.** The bolts fit their holes exactly and share the load equally; friction is then
    neglected.
figure:
  file: flange-coupling.svg.j2
  alt:
    fr: >-
      À gauche, les deux plateaux en coupe, serrés par des boulons placés sur le diamètre D. À
      droite, le plateau 2 vu de face, avec son sens de rotation et des flèches repérées par des
      lettres autour du boulon M.
    en: >-
      On the left, the two flanges in section, clamped by bolts on the diameter D. On the right,
      flange 2 seen face on, with its direction of rotation and lettered arrows around the bolt M.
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
    label: {fr: limite d'élasticité des boulons, en: yield strength of the bolts}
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
        À la limite du glissement, la zone serrée par chaque boulon transmet l'effort tangentiel
        $fQ$, à la distance $D/2$ de l'axe. Les $n$ moments s'ajoutent.
      en: >-
        On the point of slipping, the area clamped by each bolt transmits a tangential force $fQ$ at
        a distance $D/2$ from the axis. The $n$ moments add up.
    mistakes:
      - id: diameter-for-radius
        answer: n*f*Q*D
        credit: 0.5
        feedback: &arm
          fr: $D$ est un diamètre. À quelle distance de l'axe les efforts s'appliquent-ils ?
          en: $D$ is a diameter. How far from the axis do the forces act?
      - id: one-bolt
        answer: f*Q*D/2
        credit: 0.5
        feedback: &each
          fr: $Q$ est l'effort de serrage d'un seul boulon.
          en: $Q$ is the clamping force of a single bolt.
      - id: no-friction
        answer: n*Q*D/2
        feedback: &axial
          fr: >-
            L'effort $Q$ est parallèle à l'axe : il ne transmet le couple que grâce à l'adhérence.
          en: >-
            The force $Q$ is parallel to the axis: it only transmits torque through friction.

  - id: C_max
    label: {fr: couple transmissible par adhérence, en: torque that friction can transmit}
    ask:
      fr: Calculer le couple $C_{\max}$ transmissible par adhérence.
      en: Calculate the torque $C_{\max}$ that friction can transmit.
    answer: C_max_formula
    unit: N.m
    plausible: [250 N.m, 8600 N.m]
    hints:
      - fr: Exprimer $Q$ en newtons et $D$ en mètres.
        en: Put $Q$ in newtons and $D$ in metres.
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
        {% if holds %}Le couple demandé reste sous la limite : les plateaux ne glissent pas, et les
        boulons ne travaillent qu'en traction.{% else %}Le couple demandé dépasse la limite : les
        plateaux glisseraient jusqu'à buter sur les boulons, qui ne sont pas prévus pour
        cela.{% endif %}
      en: >-
        {% if holds %}The torque required is below the limit: the flanges do not slip, and the bolts
        are loaded in tension alone.{% else %}The torque required exceeds the limit: the flanges
        would slip until they bore on the bolts, which are not designed for that.{% endif %}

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
        Chaque boulon transmet l'effort $F_c/n$, tangent au cercle de rayon $D/2$. L'équilibre en
        moment du plateau 2 donne $C = F_c\,D/2$.
      en: >-
        Each bolt transmits a force $F_c/n$, tangent to the circle of radius $D/2$. Taking moments
        on flange 2 gives $C = F_c\,D/2$.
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
        La contrainte de cisaillement, supposée uniforme dans la section d'un boulon, ne doit pas
        dépasser $R_e/2$. Calculer le diamètre minimal $d_{\min}$ des boulons.
      en: >-
        The shear stress, assumed uniform over the section of a bolt, must not exceed $R_e/2$.
        Calculate the smallest diameter $d_{\min}$ of the bolts.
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
        Les $n$ sections cisaillées ont chacune l'aire $\pi d^2/4$. La condition de résistance
        s'écrit $$\frac{F_c}{n\,\pi d^2/4} \le \frac{R_e}{2}$$ En pratique, on applique un
        coefficient de sécurité, puis on retient le diamètre normalisé supérieur.
      en: >-
        Each of the $n$ sheared sections has an area $\pi d^2/4$. The strength condition is
        $$\frac{F_c}{n\,\pi d^2/4} \le \frac{R_e}{2}$$ In practice one applies a safety factor, then
        takes the next standard diameter up.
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
        L'huile fait chuter $f$, auquel $C_{\max}$ est proportionnel. Le montage par obstacle n'en
        dépend pas, mais il coûte plus cher : il faut aléser ensemble les trous des deux plateaux.
      en: >-
        Oil lowers $f$, to which $C_{\max}$ is proportional. Fitted bolts do not rely on it, but
        they cost more, since the holes of both flanges must be reamed together.

examples:
  - values: {n: 6, Q: 12 kN, f: 0.15, D: 120 mm, C: 500 N.m, Re: 640 MPa}
    answers: {C_max: 648 N.m, holds: yes, F_c: 8333 N, d_min: 2.351 mm}
