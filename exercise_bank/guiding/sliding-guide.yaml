version: 1
title: {fr: Arc-boutement d'un serre-flan, en: Jamming of a blank holder}
objective:
  fr: Établir la condition d'arc-boutement d'un guidage en translation et choisir sa longueur.
  en: Establish when a sliding guide jams, and choose its length.
difficulty: 2
duration: 40
skills:
  - {fr: Lois de Coulomb, en: Coulomb's laws}
  - {fr: Statique avec frottement, en: Statics with friction}
  - {fr: Coincement, en: Self-locking}
statement:
  fr: |
    Le serre-flan d'une presse est porté par une douille de longueur {{ given.length }}, qui coulisse sur
    une colonne verticale fixe de diamètre $d$. Un vérin pousse le bras de la douille vers le {{ layout.way }} avec un
    effort $F$, parallèle à la colonne, à la distance {{ given.arm }}. Un ressort, centré sur la colonne,
    s'oppose au mouvement avec un effort $Q$ porté par l'axe.

    À cause d'un léger jeu, la douille bascule et ne touche la colonne qu'en deux points : l'un en haut,
    $A_1$ ou $A_2$, l'autre en bas, $B_1$ ou $B_2$. Le coefficient de frottement y vaut $f$. Le problème
    est plan, le mouvement est lent et l'on néglige les poids.
  en: |
    The blank holder of a press is carried by a bush of length {{ given.length }}, which slides on a fixed
    vertical column of diameter $d$. A cylinder pushes the arm of the bush {{ layout.way }} with a force $F$, parallel
    to the column, at a distance {{ given.arm }}. A spring, centred on the column, opposes the motion with
    a force $Q$ along the axis.

    Because of a slight clearance, the bush tilts and touches the column at two points only: one at the
    top, $A_1$ or $A_2$, and one at the bottom, $B_1$ or $B_2$. The friction coefficient there is $f$. The
    problem is planar, the motion is slow and weights are neglected.
figure:
  file: sliding-guide.svg.j2
  alt:
    fr: >-
      Une douille, en coupe, entoure une colonne verticale. Son bras part vers la {{ layout.side }} et
      reçoit l'effort F vers le {{ layout.way }} ; l'effort Q, sur l'axe, est de sens opposé. A1 et A2 sont
      les bords gauche et droit du haut de l'alésage, B1 et B2 ceux du bas.
    en: >-
      A bush, in section, surrounds a vertical column. Its arm reaches to the {{ layout.side }} and is
      pushed {{ layout.way }} by F; the force Q, on the axis, points the other way. A1 and A2 are the left
      and right edges of the top of the bore, and B1 and B2 those of the bottom.

parameters:
  L: {from: 30 mm, to: 70 mm, step: 1 mm, label: {fr: longueur de la douille, en: length of the bush}}
  f:
    from: 0.1
    to: 0.2
    step: 0.01
    aliases: [mu]
    label: {fr: coefficient de frottement, en: friction coefficient}
  d: {values: [20 mm, 25 mm, 32 mm], label: {fr: diamètre de la colonne, en: column diameter}}
  x:
    from: 0.18*L/f
    to: 0.36*L/f
    step: 1 mm
    label: {fr: distance de l'effort à l'axe, en: from the force to the axis}
  Q: {from: 200 N, to: 900 N, step: 10 N, label: {fr: effort du ressort, en: spring force}}
  F_v: {from: 1.6*Q, to: 3*Q, step: 50 N, label: {fr: effort maximal du vérin, en: greatest force of the cylinder}}
constraints: [0.35 < 2*f*x/L < 0.73]

equilibrium:
  unknowns: {N_A: N, N_B: N, F: N}
  equations:
    - N_A = N_B
    - F = Q + f*N_A + f*N_B
    - F*x = (N_A + N_B)*L/2 + f*(N_B - N_A)*d/2

questions:
  - id: actions
    ask:
      fr: >-
        La douille glisse. Comment se placent les efforts normaux $N_A$, $N_B$ et tangentiels $T_A$, $T_B$
        de la colonne sur la douille ?
      en: >-
        The bush slides. Draw the normal forces $N_A$, $N_B$ and the tangential forces $T_A$, $T_B$ of the
        column on the bush.
    drawing: sliding-guide-bush.svg.j2
    forces:
      N_A: {at: A1, direction: 180°}
      T_A: {at: A1, direction: 90°}
      N_B: {at: B2, direction: 0°}
      T_B: {at: B2, direction: 90°}
    points_offered: [A1, A2, B1, B2]
    hints:
      - fr: Dans quel sens l'effort $F$ fait-il basculer la douille ?
        en: Which way does the force $F$ tilt the bush?
    solution:
      fr: >-
        L'effort $F$ fait basculer la douille dans le sens {{ layout.tilt }} : elle vient toucher la
        colonne en {{ layout.contacts }}. En chaque point, la colonne repousse la paroi de l'alésage vers
        l'extérieur. La douille glisse vers le {{ layout.way }}, et les deux frottements s'y opposent.
      en: >-
        The force $F$ tilts the bush {{ layout.tilt }}: it comes to touch the column at
        {{ layout.contacts }}. At each point, the column pushes the wall of the bore outwards. The bush
        slides {{ layout.way }}, and both friction forces oppose this.

  - id: N_formula
    tex: N_A
    ask:
      fr: Exprimer l'intensité $N_A$ de l'effort normal au contact du haut, pendant le glissement.
      en: Express the magnitude $N_A$ of the normal force at the top contact, while sliding.
    symbols: [F, x, L]
    answer: F*x/L
    unit: N
    hints:
      - fr: Projeter sur l'horizontale, puis écrire les moments au centre de la douille.
        en: Project horizontally, then balance the moments about the centre of the bush.
    solution:
      fr: |
        On isole la douille et son bras. Ils subissent $F$, $Q$ et les deux contacts. À l'horizontale,
        seuls agissent les efforts normaux, donc $N_A = N_B$ ; la loi de Coulomb donne alors
        $T_A = T_B = fN_A$.

        Au centre de la douille, $Q$ n'a pas de moment. Ceux des deux frottements, égaux et de part et
        d'autre de l'axe, se compensent. Il reste :
        $$F\,x - N_A\,\frac{L}{2} - N_B\,\frac{L}{2} = 0 \quad\Rightarrow\quad N_A\,L = F\,x$$
        {{ given.then }}
      en: |
        Isolate the bush and its arm. They bear $F$, $Q$ and the two contacts. Horizontally only the normal
        forces act, so $N_A = N_B$; Coulomb's law then gives $T_A = T_B = fN_A$.

        About the centre of the bush, $Q$ has no moment. Those of the two friction forces, equal and on
        either side of the axis, cancel. What remains is:
        $$F\,x - N_A\,\frac{L}{2} - N_B\,\frac{L}{2} = 0 \quad\Rightarrow\quad N_A\,L = F\,x$$
        {{ given.then }}
    mistakes:
      - id: half-couple
        answer: 2*N_formula
        feedback:
          fr: Les deux efforts normaux ont un moment au centre de la douille.
          en: Both normal forces have a moment about the centre of the bush.

  - id: F_formula
    tex: F
    points: 1.5
    ask:
      fr: Exprimer l'effort $F$ qui fait glisser la douille.
      en: Express the force $F$ that makes the bush slide.
    symbols: [Q, f, x, L]
    answer: Q*L/(L - 2*f*x)
    also: [equilibrium.F]
    unit: N
    hints:
      - {fr: Le frottement dépend lui-même de $F$., en: The friction itself depends on $F$.}
    solution:
      fr: |
        On projette l'équilibre de la douille sur la direction du mouvement. Chaque contact porte l'effort
        normal $Fx/L$, donc le frottement $fFx/L$ :
        $$F - Q - 2f\,\frac{Fx}{L} = 0 \quad\Rightarrow\quad F\,(L - 2fx) = Q\,L$$
        {{ given.then }}
      en: |
        Project the equilibrium of the bush on the direction of motion. Each contact bears the normal force
        $Fx/L$, so the friction $fFx/L$:
        $$F - Q - 2f\,\frac{Fx}{L} = 0 \quad\Rightarrow\quad F\,(L - 2fx) = Q\,L$$
        {{ given.then }}
    mistakes:
      - id: one-face
        answer: Q/(1 - f*x/L)
        credit: 0.5
        feedback: &one-face {fr: La douille frotte en deux points., en: The bush rubs at two points.}
      - id: load-for-force
        answer: Q*(1 + 2*f*x/L)
        feedback: &load
          fr: C'est l'effort excentré $F$, et non $Q$, qui fait basculer la douille.
          en: It is the off-centre force $F$, not $Q$, that tilts the bush.

  - id: slides
    ask:
      fr: >-
        Écrire l'inégalité que doivent respecter les dimensions pour qu'un effort assez grand fasse glisser
        la douille.
      en: >-
        Write the inequality that the dimensions must meet for a large enough force to make the bush slide.
    symbols: [f, x, L]
    answer: 2*f*x < L
    accept: [2*f*x <= L]
    hints:
      - fr: Il doit rester une part de $F$ une fois le frottement vaincu.
        en: Some of $F$ must be left once friction is overcome.
    solution:
      fr: |
        En glissement, le frottement des deux contacts absorbe $2fFx/L$. Il faut qu'il reste un effort
        positif pour comprimer le ressort :
        $$F - \frac{2fFx}{L} > 0 \quad\Leftrightarrow\quad \frac{2fx}{L} < 1$$
        {{ given.then }}
      en: |
        While sliding, the friction of the two contacts absorbs $2fFx/L$. A positive force must be left to
        compress the spring:
        $$F - \frac{2fFx}{L} > 0 \quad\Leftrightarrow\quad \frac{2fx}{L} < 1$$
        {{ given.then }}
    remark:
      fr: >-
        Sinon, il y a arc-boutement. La condition ne contient aucun effort : elle est purement géométrique.
      en: >-
        Otherwise the guide jams. No force appears in the condition: it is purely geometric.
    mistakes:
      - {id: one-face, answer: f*x < L, credit: 0.5, feedback: *one-face}

  - id: x_lock
    tex: x_{\mathrm{lim}}
    points: 1.5
    ask:
      fr: >-
        Calculer la distance $x_{\mathrm{lim}}$, comptée depuis l'axe de la colonne, à partir de laquelle
        l'effort $F$ arc-boute la douille.
      en: >-
        Calculate the distance $x_{\mathrm{lim}}$, measured from the axis of the column, from which the
        force $F$ jams the bush.
    answer: L/(2*f)
    unit: mm
    plausible: [50 mm, 420 mm]
    hints:
      - fr: À cette distance, le frottement absorbe tout l'effort.
        en: At this distance, friction absorbs the whole force.
    solution:
      fr: >-
        À la limite, le frottement des deux contacts est égal à l'effort moteur :
        $2fFx_{\mathrm{lim}}/L = F$, et $F$ se simplifie.
      en: >-
        At the limit, the friction of the two contacts equals the driving force:
        $2fFx_{\mathrm{lim}}/L = F$, and $F$ cancels.
    remark:
      fr: >-
        Au-delà, la droite d'action de $F$ traverse la zone commune aux deux cônes de frottement. Le
        diamètre de la colonne n'y intervient pas.
      en: >-
        Beyond it, the line of action of $F$ crosses the region that the two friction cones share. The
        diameter of the column plays no part in it.
    mistakes:
      - {id: one-face, answer: L/f, credit: 0.5, feedback: *one-face}

  - id: F
    points: 1.5
    ask:
      fr: Calculer l'effort $F$ qui fait glisser la douille.
      en: Calculate the force $F$ that makes the bush slide.
    answer: F_formula
    also: [Q/(1 - x/x_lock)]
    unit: N
    plausible: [250 N, 4000 N]
    hints:
      - {fr: Le résultat doit dépasser $Q$., en: The result must exceed $Q$.}
    solution:
      fr: Le vérin doit vaincre le ressort et le frottement des deux contacts.
      en: The cylinder must overcome the spring and the friction of the two contacts.
    remark:
      fr: >-
        Bien avant l'arc-boutement, le guidage coûte déjà cher : son rendement $Q/F$ est loin de 1.
      en: >-
        Well before it jams, the guide is already costly: its efficiency $Q/F$ is far from 1.
    mistakes:
      - {id: one-face, answer: Q/(1 - f*x/L), credit: 0.5, feedback: *one-face}
      - {id: load-for-force, answer: Q*(1 + 2*f*x/L), feedback: *load}

  - id: L_min
    points: 1.5
    ask:
      fr: >-
        Le vérin fournit au plus $F_v$. Calculer la longueur totale minimale $L_{\min}$ de la douille pour
        qu'il la déplace.
      en: >-
        The cylinder gives at most $F_v$. Calculate the least total length $L_{\min}$ of the bush for the
        cylinder to move it.
    answer: 2*f*x*F_v/(F_v - Q)
    unit: mm
    plausible: [10 mm, 170 mm]
    hints:
      - fr: Reprendre l'équilibre de la douille, avec sa longueur pour inconnue.
        en: Go back to the equilibrium of the bush, with its length as the unknown.
    solution:
      fr: |
        À la limite, le vérin donne tout son effort. Selon l'axe, l'équilibre de la douille s'écrit :
        $$F_v - Q - \frac{2fF_v\,x}{L_{\min}} = 0 \quad\Rightarrow\quad \frac{2fF_v\,x}{L_{\min}} = F_v - Q$$
      en: |
        At the limit, the cylinder gives its whole force. Along the axis, the equilibrium of the bush is:
        $$F_v - Q - \frac{2fF_v\,x}{L_{\min}} = 0 \quad\Rightarrow\quad \frac{2fF_v\,x}{L_{\min}} = F_v - Q$$
    mistakes:
      - id: jamming-limit
        answer: 2*f*x
        feedback:
          fr: >-
            Cette longueur évite juste l'arc-boutement : il y faudrait un effort infini.
          en: >-
            That length only just avoids jamming: it would need an infinite force.

  - id: enough
    points: 0.5
    ask:
      fr: Avec la douille prévue, l'effort maximal $F_v$ du vérin suffit-il ?
      en: With the bush as designed, is the cylinder's greatest force $F_v$ enough?
    answer: F <= F_v
    also: [L >= L_min]
    says: {yes: [suffit, suffisant, convient, enough, sufficient], no: [insuffisant, insufficient]}
    hints:
      - {fr: 'Comparer deux efforts, ou deux longueurs.', en: 'Compare two forces, or two lengths.'}
    solution:
      fr: On compare l'effort nécessaire au glissement à l'effort disponible.
      en: Compare the force needed for sliding with the force available.

  - id: why
    type: open
    ask:
      fr: Justifier qu'un vérin plus puissant ne débloquerait pas une douille arc-boutée.
      en: Justify that a stronger cylinder would not free a jammed bush.
    hints:
      - fr: Que deviennent les efforts normaux quand $F$ double ?
        en: What becomes of the normal forces when $F$ doubles?
    solution:
      fr: >-
        Les efforts normaux sont proportionnels à $F$, donc le frottement disponible aussi. S'il dépasse
        $F$ pour une valeur de l'effort, il le dépasse pour toutes : pousser plus fort ne fait que mater
        les portées.
      en: >-
        The normal forces are proportional to $F$, and so is the friction available. If it exceeds $F$ for
        one value of the force, it does for all: pushing harder only dents the surfaces.
    remark:
      fr: >-
        Il faut réduire le rapport $2fx/L$ : allonger la douille, rapprocher l'effort de l'axe, ou diminuer
        $f$ par un lubrifiant ou une douille à billes.
      en: >-
        The ratio $2fx/L$ must be reduced: lengthen the bush, bring the force nearer the axis, or lower $f$
        with a lubricant or a ball bush.

forms:
  layout:
    down_right:
      words:
        name: {fr: 'descente, bras à droite', en: 'down, arm on the right'}
        way: &down {fr: bas, en: downwards}
        side: &right {fr: droite, en: right}
        tilt: &clockwise {fr: horaire, en: clockwise}
        contacts: &falling {fr: $A_1$ et $B_2$, en: $A_1$ and $B_2$}
    up_right:
      words:
        name: {fr: 'montée, bras à droite', en: 'up, arm on the right'}
        way: &up {fr: haut, en: upwards}
        side: *right
        tilt: &anticlockwise {fr: trigonométrique, en: anticlockwise}
        contacts: &rising {fr: $A_2$ et $B_1$, en: $A_2$ and $B_1$}
      questions:
        actions:
          forces:
            N_A: {at: A2, direction: 0°}
            T_A: {at: A2, direction: 270°}
            N_B: {at: B1, direction: 180°}
            T_B: {at: B1, direction: 270°}
    down_left:
      words:
        name: {fr: 'descente, bras à gauche', en: 'down, arm on the left'}
        way: *down
        side: &left {fr: gauche, en: left}
        tilt: *anticlockwise
        contacts: *rising
      questions:
        actions:
          forces:
            N_A: {at: A2, direction: 0°}
            T_A: {at: A2, direction: 90°}
            N_B: {at: B1, direction: 180°}
            T_B: {at: B1, direction: 90°}
    up_left:
      words:
        name: {fr: 'montée, bras à gauche', en: 'up, arm on the left'}
        way: *up
        side: *left
        tilt: *clockwise
        contacts: *falling
      questions:
        actions:
          forces:
            T_A: {at: A1, direction: 270°}
            T_B: {at: B2, direction: 270°}
  given:
    axis:
      words:
        name: {fr: distance à l'axe, en: distance to the axis}
        length: $L$
        arm: &from-axis {fr: $x$ de l'axe de celle-ci, en: $x$ from the column's axis}
        then: {fr: 'On obtient :', en: 'This gives:'}
    edge:
      words:
        name: {fr: distance au bord, en: distance to the edge}
        length: $L$
        arm:
          fr: $a$ du **bord** le plus proche de celle-ci, soit à la distance $x$ de l'axe
          en: $a$ from the column's nearer **edge**, and so at a distance $x$ from the axis
        then: {fr: 'Avec $x = a + d/2$ :', en: 'With $x = a + d/2$:'}
      parameters:
        a:
          from: 0.14*L/f
          to: 0.33*L/f
          step: 1 mm
          label: {fr: distance de l'effort au bord, en: from the force to the edge}
      symbols:
        x: {value: a + d/2, unit: mm}
      questions:
        N_formula: {symbols: [F, a, d, L]}
        F_formula: {symbols: [Q, f, a, d, L], answer: Q*L/(L - f*(2*a + d))}
        slides: {symbols: [f, a, d, L], answer: f*(2*a + d) < L}
    half:
      words:
        name: {fr: demi-longueur, en: half-length}
        length: $L = 2h$
        arm: *from-axis
        then: {fr: 'Avec $L = 2h$ :', en: 'With $L = 2h$:'}
      parameters:
        h:
          from: 15 mm
          to: 35 mm
          step: 0.5 mm
          label: {fr: demi-longueur de la douille, en: half-length of the bush}
        x: {from: 55 mm, to: 200 mm}
      symbols:
        L: {value: 2*h, unit: mm}
      questions:
        N_formula: {symbols: [F, x, h]}
        F_formula: {symbols: [Q, f, x, h], answer: Q*h/(h - f*x)}
        slides: {symbols: [f, x, h], answer: f*x < h}
    ratio:
      words:
        name: {fr: rapport de guidage, en: guiding ratio}
        length: $L = \lambda d$
        arm: *from-axis
        then: {fr: 'Avec $L = \lambda d$ :', en: 'With $L = \lambda d$:'}
      parameters:
        lambda: {from: 1.2, to: 2.5, step: 0.1, label: {fr: rapport de guidage $L/d$, en: guiding ratio $L/d$}}
        x: {from: 55 mm, to: 200 mm}
      symbols:
        L: {value: lambda*d, unit: mm}
      questions:
        N_formula: {symbols: [F, x, lambda, d]}
        F_formula: {symbols: [Q, f, x, lambda, d]}
        slides: {symbols: [f, x, lambda, d]}

examples:
  - values: {L: 40 mm, f: 0.15, x: 80 mm, Q: 400 N, F_v: 800 N}
    answers: {x_lock: 133.3 mm, F: 1000 N, L_min: 48 mm}
