version: 1
title: {fr: Matrice d'inertie d'un rouleau creux, en: Inertia matrix of a hollow roller}
objective:
  fr: Construire une matrice d'inertie par symétrie et par intégration, puis changer de point.
  en: Build an inertia matrix by symmetry and by integration, then move it to another point.
difficulty: 2
duration: 40
skills:
  - {fr: Matrice d'inertie, en: Inertia matrix}
  - {fr: Théorème de Huygens, en: Parallel-axis theorem}
  - {fr: Intégration sur un cylindre, en: Integrating over a cylinder}
statement:
  fr: |
    Pour régler une équilibreuse, il faut la matrice d'inertie du rouleau d'une calandre. C'est un
    cylindre creux homogène en acier, de masse $m$, de longueur $h$, {{ given.ring }}.

    La base orthonormée $(\vec x, \vec y, \vec z)$ lui est liée, et **son axe de révolution est
    $(G, \vec {{ axis.along }})$**, où $G$ est son centre d'inertie. On note $I_x$, $I_y$ et $I_z$ ses
    moments d'inertie par rapport aux axes $(G, \vec x)$, $(G, \vec y)$ et $(G, \vec z)$. Le point $O$
    est le centre d'une de ses faces.
  en: |
    To set up a balancing machine, we need the inertia matrix of a calender roller. It is a uniform
    hollow steel cylinder of mass $m$ and length $h$, {{ given.ring }}.

    The orthonormal basis $(\vec x, \vec y, \vec z)$ is fixed to it, and **its axis of revolution is
    $(G, \vec {{ axis.along }})$**, where $G$ is its centre of mass. Its moments of inertia about the
    axes $(G, \vec x)$, $(G, \vec y)$ and $(G, \vec z)$ are $I_x$, $I_y$ and $I_z$. The point $O$ is the
    centre of one of its end faces.
figure:
  file: inertia-matrix.svg.j2
  alt:
    fr: >-
      Coupe par son axe d'un cylindre creux de longueur $h$, {{ given.ring }}. G est au milieu de l'axe,
      O au centre de la face gauche. La direction {{ axis.along }} est celle de l'axe, vers la droite ;
      {{ axis.across }} va vers le haut et {{ axis.third }} vers le lecteur.
    en: >-
      A section along the axis of a hollow cylinder of length $h$, {{ given.ring }}. G is at the middle
      of the axis, and O at the centre of the left face. The direction {{ axis.along }} is along the
      axis, to the right; {{ axis.across }} points up and {{ axis.third }} at the reader.

parameters:
  R: {from: 60 mm, to: 120 mm, step: 5 mm, label: {fr: rayon extérieur, en: outer radius}}
  r: {from: 0.45*R, to: 0.75*R, step: 1 mm, label: {fr: rayon intérieur, en: inner radius}}
  h: {from: 2.6*R, to: 4.5*R, step: 10 mm, label: {fr: longueur, en: length}}
  m:
    formula: '"7850 kg/m^3"*pi*(R^2 - r^2)*h'
    unit: kg
    step: 0.1 kg
    label: {fr: masse, en: mass}
constraints: [abs(h_0 - 2*R) > 0.03*h_0]

questions:
  - id: symmetry
    type: open
    ask:
      fr: >-
        Justifier, par des symétries, que la matrice d'inertie en $G$ est diagonale et que deux de ses
        termes sont égaux.
      en: >-
        Justify, by symmetry, that the inertia matrix at $G$ is diagonal and that two of its terms are
        equal.
    hints:
      - fr: >-
          Que devient le produit $x y$ quand on passe d'un point à son symétrique par rapport à un plan
          du repère ?
        en: What becomes of the product $x y$ from a point to its mirror image in a coordinate plane?
    solution:
      fr: |
        Les trois plans du repère $(G, \vec x, \vec y, \vec z)$ sont des plans de symétrie du rouleau
        homogène. À tout élément de masse en $(x, y, z)$ répond un élément égal en $(-x, y, z)$ : leurs
        contributions à $\int x y\,\mathrm{d}m$ et à $\int x z\,\mathrm{d}m$ s'annulent. La symétrie qui
        change $y$ en $-y$ annule $\int y z\,\mathrm{d}m$. Les trois produits d'inertie sont nuls.

        Un quart de tour autour de l'axe de révolution laisse le rouleau inchangé et échange les deux
        autres axes, donc $I_{{ axis.across }} = I_{{ axis.third }}$.
      en: |
        The three planes of the frame $(G, \vec x, \vec y, \vec z)$ are planes of symmetry of the
        uniform roller. Each element of mass at $(x, y, z)$ has an equal one at $(-x, y, z)$, so their
        shares of $\int x y\,\mathrm{d}m$ and of $\int x z\,\mathrm{d}m$ cancel. The symmetry that turns
        $y$ into $-y$ cancels $\int y z\,\mathrm{d}m$. The three products of inertia are zero.

        A quarter turn about the axis of revolution leaves the roller unchanged and swaps the other two
        axes, so $I_{{ axis.across }} = I_{{ axis.third }}$.

  - id: axial
    tex: I_z
    ask:
      fr: Par intégration, exprimer le moment d'inertie $I_{{ axis.along }}$ autour de l'axe de révolution.
      en: By integration, express the moment of inertia $I_{{ axis.along }}$ about the axis of revolution.
    symbols: [m, R, r]
    answer: m*(R^2 + r^2)/2
    unit: kg.m^2
    hints:
      - fr: >-
          Découper le rouleau en tubes minces coaxiaux, dont toute la masse est à la même distance de
          l'axe.
        en: Cut the roller into thin coaxial tubes, each with all its mass at one distance from the axis.
    solution:
      fr: |
        Soit $\mu$ la masse volumique, et soient {{ given.radii }} les rayons. Le tube mince de rayon
        $\rho$ et d'épaisseur $\mathrm{d}\rho$ a pour masse
        $\mathrm{d}m = \mu\,2\pi\rho\,h\,\mathrm{d}\rho$, tout entière à la distance $\rho$ de l'axe :
        $$I_{{ axis.along }} = \int \rho^2\,\mathrm{d}m = 2\pi\mu h \int_r^R \rho^3\,\mathrm{d}\rho = \frac{\pi\mu h}{2}\,(R^4 - r^4)$$
        On factorise pour faire apparaître la masse $m = \mu\,\pi\,(R^2 - r^2)\,h$ :
        $$I_{{ axis.along }} = \mu\,\pi\,(R^2 - r^2)\,h \times \frac{R^2 + r^2}{2} = m\,\frac{R^2 + r^2}{2}$$
      en: |
        Let $\mu$ be the density, and {{ given.radii }} the radii. The thin tube of radius $\rho$ and
        thickness $\mathrm{d}\rho$ has the mass $\mathrm{d}m = \mu\,2\pi\rho\,h\,\mathrm{d}\rho$, all of
        it at the distance $\rho$ from the axis:
        $$I_{{ axis.along }} = \int \rho^2\,\mathrm{d}m = 2\pi\mu h \int_r^R \rho^3\,\mathrm{d}\rho = \frac{\pi\mu h}{2}\,(R^4 - r^4)$$
        Factorise to bring out the mass $m = \mu\,\pi\,(R^2 - r^2)\,h$:
        $$I_{{ axis.along }} = \mu\,\pi\,(R^2 - r^2)\,h \times \frac{R^2 + r^2}{2} = m\,\frac{R^2 + r^2}{2}$$
    remark:
      fr: >-
        On retrouve $m R^2/2$ pour un cylindre plein, où $r = 0$, et $m R^2$ pour un tube mince, où
        $r = R$.
      en: >-
        This gives $m R^2/2$ for a solid cylinder, where $r = 0$, and $m R^2$ for a thin tube, where
        $r = R$.
    mistakes:
      - id: radii-subtracted
        answer: m*(R^2 - r^2)/2
        feedback: &subtracted
          fr: >-
            Le cylindre plein et l'alésage n'ont pas la masse $m$. À masse égale, creuser éloigne la
            matière de l'axe.
          en: >-
            Neither the full cylinder nor the bore has the mass $m$. For a given mass, a bore moves
            matter away from the axis.

  - id: transverse
    tex: I_x
    points: 1.5
    ask:
      fr: Exprimer le moment d'inertie $I_{{ axis.across }}$.
      en: Express the moment of inertia $I_{{ axis.across }}$.
    symbols: [m, R, r, h]
    answer: m*(R^2 + r^2)/4 + m*h^2/12
    also: [axial/2 + m*h^2/12]
    unit: kg.m^2
    hints:
      - fr: >-
          Par symétrie, $\int {{ axis.across }}^2\,\mathrm{d}m = \int {{ axis.third }}^2\,\mathrm{d}m$,
          et leur somme est le moment autour de l'axe de révolution.
        en: >-
          By symmetry, $\int {{ axis.across }}^2\,\mathrm{d}m = \int {{ axis.third }}^2\,\mathrm{d}m$,
          and their sum is the moment about the axis of revolution.
    solution:
      fr: |
        Par définition,
        $$I_{{ axis.across }} = \int {{ axis.third }}^2\,\mathrm{d}m + \int {{ axis.along }}^2\,\mathrm{d}m \qquad I_{{ axis.along }} = \int {{ axis.across }}^2\,\mathrm{d}m + \int {{ axis.third }}^2\,\mathrm{d}m$$
        Par symétrie de révolution, les deux termes de $I_{{ axis.along }}$ sont égaux. Avec les rayons
        {{ given.radii }}, chacun vaut
        $$\int {{ axis.third }}^2\,\mathrm{d}m = \frac{I_{{ axis.along }} }{2} = \frac{m\,(R^2 + r^2)}{4}$$
        Pour l'autre intégrale, on découpe le rouleau en tranches de masse
        $\mathrm{d}m = (m/h)\,\mathrm{d}{{ axis.along }}$ :
        $$\int {{ axis.along }}^2\,\mathrm{d}m = \frac{m}{h}\int_{-h/2}^{h/2} {{ axis.along }}^2\,\mathrm{d}{{ axis.along }} = \frac{m}{h} \times \frac{2}{3}\left(\frac{h}{2}\right)^3 = \frac{m h^2}{12}$$
        On additionne ces deux résultats.
      en: |
        By definition,
        $$I_{{ axis.across }} = \int {{ axis.third }}^2\,\mathrm{d}m + \int {{ axis.along }}^2\,\mathrm{d}m \qquad I_{{ axis.along }} = \int {{ axis.across }}^2\,\mathrm{d}m + \int {{ axis.third }}^2\,\mathrm{d}m$$
        By the symmetry of revolution, the two terms of $I_{{ axis.along }}$ are equal. With the radii
        {{ given.radii }}, each is
        $$\int {{ axis.third }}^2\,\mathrm{d}m = \frac{I_{{ axis.along }} }{2} = \frac{m\,(R^2 + r^2)}{4}$$
        For the other integral, cut the roller into slices of mass
        $\mathrm{d}m = (m/h)\,\mathrm{d}{{ axis.along }}$:
        $$\int {{ axis.along }}^2\,\mathrm{d}m = \frac{m}{h}\int_{-h/2}^{h/2} {{ axis.along }}^2\,\mathrm{d}{{ axis.along }} = \frac{m}{h} \times \frac{2}{3}\left(\frac{h}{2}\right)^3 = \frac{m h^2}{12}$$
        Add these two results.
    mistakes:
      - id: other-origin
        answer: m*(R^2 + r^2)/4 + m*h^2/3
        credit: 0.5
        feedback: &end-face
          fr: L'origine est en $G$, au milieu du rouleau, et non sur une face.
          en: The origin is at $G$, in the middle of the roller, not on an end face.
      - id: flat-ring
        answer: axial/2
        feedback: &flat
          fr: Ce serait vrai d'une rondelle plate. La longueur du rouleau compte aussi.
          en: That would hold for a flat washer. The length of the roller counts too.

  - id: I_G
    ask:
      fr: Écrire la matrice d'inertie du rouleau en $G$, dans la base $(\vec x, \vec y, \vec z)$.
      en: Write the inertia matrix of the roller at $G$, in the basis $(\vec x, \vec y, \vec z)$.
    symbols: [m, R, r, h]
    answer: [[transverse, 0, 0], [0, transverse, 0], [0, 0, axial]]
    unit: kg.m^2
    hints:
      - fr: La diagonale porte $I_x$, $I_y$ et $I_z$, dans cet ordre.
        en: The diagonal holds $I_x$, $I_y$ and $I_z$, in that order.
    solution:
      fr: >-
        Les trois plans du repère sont des plans de symétrie, donc les produits d'inertie sont nuls. La
        diagonale porte $I_x$, $I_y$ et $I_z$ : le moment $I_{{ axis.along }}$ autour de l'axe de
        révolution, et deux moments égaux,
        $I_{{ axis.across }} = I_{{ axis.third }} = I_{{ axis.along }}/2 + m h^2/12$.
      en: >-
        The three coordinate planes are planes of symmetry, so the products of inertia are zero. The
        diagonal holds $I_x$, $I_y$ and $I_z$: the moment $I_{{ axis.along }}$ about the axis of
        revolution, and two equal moments,
        $I_{{ axis.across }} = I_{{ axis.third }} = I_{{ axis.along }}/2 + m h^2/12$.
    remark:
      fr: >-
        La matrice est la même dans toute base qui garde l'axe de révolution à sa place. Cet axe est
        principal et passe par $G$ : le rouleau parfait est équilibré.
      en: >-
        The matrix is the same in any basis that keeps the axis of revolution in its place. That axis is
        a principal one and passes through $G$, so the perfect roller is balanced.

  - id: I_z
    ask:
      fr: Calculer le moment d'inertie $I_{{ axis.along }}$.
      en: Calculate the moment of inertia $I_{{ axis.along }}$.
    answer: axial
    unit: kg.m^2
    plausible: [0.01 kg.m^2, 1.5 kg.m^2]
    hints:
      - fr: Convertir les longueurs en mètres avant de les élever au carré.
        en: Convert lengths to metres before squaring them.
    solution:
      fr: C'est le moment d'inertie autour de l'axe de révolution.
      en: This is the moment of inertia about the axis of revolution.
    mistakes:
      - {id: radii-subtracted, answer: m*(R^2 - r^2)/2, feedback: *subtracted}

  - id: I_x
    ask:
      fr: Calculer le moment d'inertie $I_{{ axis.across }}$.
      en: Calculate the moment of inertia $I_{{ axis.across }}$.
    answer: I_z/2 + m*h^2/12
    also: [transverse]
    unit: kg.m^2
    plausible: [0.015 kg.m^2, 4.5 kg.m^2]
    hints:
      - fr: Ce moment a un terme dû aux rayons et un terme dû à la longueur.
        en: This moment has a term from the radii and a term from the length.
    solution:
      fr: C'est le moment d'inertie autour d'un diamètre qui passe par $G$.
      en: This is the moment of inertia about a diameter through $G$.
    mistakes:
      - {id: other-origin, answer: I_z/2 + m*h^2/3, credit: 0.5, feedback: *end-face}
      - {id: flat-ring, answer: I_z/2, feedback: *flat}

  - id: I_O
    ask:
      fr: Calculer le moment d'inertie $I_O$ par rapport à l'axe $(O, \vec {{ axis.across }})$.
      en: Calculate the moment of inertia $I_O$ about the axis $(O, \vec {{ axis.across }})$.
    answer: I_x + m*(h/2)^2
    unit: kg.m^2
    plausible: [0.04 kg.m^2, 17 kg.m^2]
    hints:
      - fr: Cet axe est parallèle à un axe qui passe par $G$.
        en: This axis is parallel to one through $G$.
    solution:
      fr: >-
        Les axes $(O, \vec {{ axis.across }})$ et $(G, \vec {{ axis.across }})$ sont parallèles et
        distants de $h/2$. Le théorème de Huygens ajoute au moment en $G$ la masse multipliée par le
        carré de cette distance.
      en: >-
        The axes $(O, \vec {{ axis.across }})$ and $(G, \vec {{ axis.across }})$ are parallel and $h/2$
        apart. The parallel-axis theorem adds to the moment at $G$ the mass times the square of this
        distance.
    remark:
      fr: De tous les axes parallèles, celui qui passe par $G$ donne le plus petit moment d'inertie.
      en: Of all parallel axes, the one through $G$ has the least moment of inertia.
    mistakes:
      - id: whole-length
        answer: I_x + m*h^2
        feedback:
          fr: >-
            Le point $G$ est au milieu du rouleau : revoyez la distance entre les axes.
          en: >-
            The point $G$ is in the middle of the roller: check the distance between the axes.

  - id: h_0
    ask:
      fr: >-
        Calculer la longueur $h_0$ pour laquelle un rouleau de même section aurait trois moments
        d'inertie égaux en $G$.
      en: >-
        Calculate the length $h_0$ at which a roller of the same section would have three equal moments
        of inertia at $G$.
    answer: sqrt(3*(R^2 + r^2))
    unit: mm
    plausible: [110 mm, 265 mm]
    hints:
      - fr: La masse change avec la longueur, mais elle se simplifie.
        en: The mass changes with the length, but it cancels.
    solution:
      fr: |
        On égale le moment autour d'un diamètre au moment autour de l'axe, puis on simplifie par la
        masse :
        $$\frac{R^2 + r^2}{4} + \frac{h_0^2}{12} = \frac{R^2 + r^2}{2} \quad\Rightarrow\quad \frac{h_0^2}{12} = \frac{R^2 + r^2}{4} \quad\Rightarrow\quad h_0^2 = 3\,(R^2 + r^2)$$
      en: |
        Set the moment about a diameter equal to the moment about the axis, then cancel the mass:
        $$\frac{R^2 + r^2}{4} + \frac{h_0^2}{12} = \frac{R^2 + r^2}{2} \quad\Rightarrow\quad \frac{h_0^2}{12} = \frac{R^2 + r^2}{4} \quad\Rightarrow\quad h_0^2 = 3\,(R^2 + r^2)$$
    remark:
      fr: >-
        Tout axe passant par $G$ serait alors principal, comme pour une sphère. Plus long, le rouleau a
        son plus petit moment autour de son axe de révolution.
      en: >-
        Every axis through $G$ would then be a principal one, as for a sphere. A longer roller has its
        least moment about its axis of revolution.

forms:
  given:
    radii:
      words:
        name: {fr: rayons, en: radii}
        ring:
          fr: de rayons intérieur $r$ et extérieur $R$
          en: with inner radius $r$ and outer radius $R$
        radii: {fr: $r$ et $R$, en: $r$ and $R$}
    diameters:
      words:
        name: {fr: diamètres, en: diameters}
        ring:
          fr: de diamètres intérieur $d$ et extérieur $D$
          en: with inner diameter $d$ and outer diameter $D$
        radii: {fr: $r = d/2$ et $R = D/2$, en: $r = d/2$ and $R = D/2$}
      parameters:
        D: {from: 120 mm, to: 240 mm, step: 10 mm, label: {fr: diamètre extérieur, en: outer diameter}}
        d: {from: 0.45*D, to: 0.75*D, step: 2 mm, label: {fr: diamètre intérieur, en: inner diameter}}
        h: {from: 1.3*D, to: 2.25*D}
        m: {formula: '"7850 kg/m^3"*pi*(D^2 - d^2)*h/4', unit: kg, step: 0.1 kg}
      symbols:
        R: {value: D/2, unit: mm}
        r: {value: d/2, unit: mm}
      questions:
        axial:
          symbols: [m, D, d]
          answer: m*(D^2 + d^2)/8
          mistakes:
            diameter-for-radius: &diameter
              answer: m*(D^2 + d^2)/2
              credit: 0.5
              feedback:
                fr: Les données sont des diamètres, pas des rayons.
                en: The data are diameters, not radii.
        transverse: {symbols: [m, D, d, h], answer: m*(D^2 + d^2)/16 + m*h^2/12}
        I_G: {symbols: [m, D, d, h]}
        I_z:
          mistakes:
            diameter-for-radius: *diameter
    wall:
      words:
        name: {fr: rayon et épaisseur, en: radius and wall}
        ring:
          fr: de rayon extérieur $R$ et d'épaisseur $e$
          en: with outer radius $R$ and wall thickness $e$
        radii: {fr: $r = R - e$ et $R$, en: $r = R - e$ and $R$}
      parameters:
        e: {from: 0.25*R, to: 0.55*R, step: 1 mm, label: {fr: épaisseur, en: wall thickness}}
        m: {formula: '"7850 kg/m^3"*pi*(R^2 - (R - e)^2)*h', unit: kg, step: 0.1 kg}
      symbols:
        r: {value: R - e, unit: mm}
      questions:
        axial: {symbols: [m, R, e]}
        transverse: {symbols: [m, R, e, h]}
        I_G: {symbols: [m, R, e, h]}
  axis:
    along_z:
      words: {name: $z$, along: z, across: x, third: y}
    along_x:
      words: {name: $x$, along: x, across: y, third: z}
      rename: {m: M}
      questions:
        axial: {tex: I_x}
        transverse: {tex: I_y}
        I_G: {answer: [[axial, 0, 0], [0, transverse, 0], [0, 0, transverse]]}
        I_z: {tex: I_x}
        I_x: {tex: I_y}
    along_y:
      words: {name: $y$, along: y, across: z, third: x}
      rename: {h: L, h_0: L_0}
      questions:
        axial: {tex: I_y}
        transverse: {tex: I_z}
        I_G: {answer: [[transverse, 0, 0], [0, axial, 0], [0, 0, transverse]]}
        I_z: {tex: I_y}
        I_x: {tex: I_z}

examples:
  - values: {m: 12 kg, r: 30 mm, R: 80 mm, h: 120 mm}
    answers: {I_z: 0.0438 kg.m^2, I_x: 0.0363 kg.m^2, I_O: 0.0795 kg.m^2, h_0: 148 mm}
  - values: {given: diameters, axis: along_x, m: 12 kg, d: 60 mm, D: 160 mm, h: 120 mm}
    answers: {I_z: 0.0438 kg.m^2, I_x: 0.0363 kg.m^2}
