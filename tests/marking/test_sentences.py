"""Answers as students write them. Each table holds texts separated by " ¦ " or by lines."""

import json
from functools import cache

import pytest

from grader import compare
from grader.bank.catalog import Bank
from grader.bank.draw import draw
from grader.marking.mark import mark, read
from tests.samples import DATA

CLUTCH = {"f": "", "F": "N", "R": "m", "r": "m", "alpha": "rad"}

# By reference: what is right, and what has no single reading.
RIGHT = {
    "191 N.m": """
        Le couple vaut 191 N.m. ¦ le couple transmis est d'environ 191 N.m ¦ un couple de 191 N.m
        On trouve C = 191 N.m ¦ On obtient donc 191 Nm ! ¦ je trouve 191 N.m ¦ Réponse : 191 N.m
        A.N. : C = 191 N.m ¦ AN: 191 Nm ¦ Application numérique : C ≈ 191 N.m ¦ d'où C = 191 N.m
        It's about 191 N.m ¦ The answer is 191 N.m. ¦ a torque of roughly 191 Nm ¦ so C = 191 Nm
        LE COUPLE EST DE 191 N.m ¦ à peu près 191 N.m ¦ env. 191 N.m ¦ 191 N.m env. ¦ = 191 N.m
        C (N.m) = 191 ¦ C en N.m : 191 ¦ C [daN.m] = 19,1 ¦ 191 en N.m ¦ 191 (en N.m) ¦ 191 in N.m
        191 N.m (19,1 daN.m) ¦ 191 N.m (soit 19,1 daN.m) ¦ 191 N.m, soit 0,191 kN.m
        190,99 N.m ≈ 191 N.m ¦ 190,98 ≈ 191 N.m ¦ 191 N.m ou 19,1 daN.m ¦ 191 N.m i.e. 191000 N.mm
        190,986 N.m arrondi à 191 N.m ¦ 191 N.m (3 c.s.) ¦ 191 Nm (3 s.f.) ¦ 191 N.m ≈ 200 N.m
        191 N.m arrondi à 3 chiffres significatifs ¦ 191 N.m (valeur arrondie) ¦ 191 N.m - arrondi
        C = P/ω = 30000/157 = 191 N.m ¦ P/ω = 191 N.m ¦ 30000/157 soit 191 N.m ¦ 191 N.m = P/ω
        C = 30 kW / 157 rad/s = 191 N.m ¦ C = 100 N.m + 91 N.m = 191 N.m ¦ C = 2 m g R = 191 N.m
        couple = force × rayon = 191 N.m ¦ Cmax = 191 N.m ¦ C max = 191 N.m ¦ |C| = 191 N.m
        C_{1→2} = 191 N.m ¦ M(O) = 191 N.m ¦ Q3 : 191 N.m ¦ a) 191 N.m ¦ C' = 191 N.m
        191 N.m pour N = 1500 tr/min ¦ 191 N.m à 1500 tr/min ¦ C = 191 N.m (P = 30 kW)
        191 N.m avec P = 30 kW et N = 1500 tr/min ¦ Pour f = 0,3, C = 191 N.m
        P = 30 kW donc C = 191 N.m ¦ ω = 157 rad/s => C = 191 N.m ¦ f = 0,3 donc C = 191 N.m
        191 N.m car C = P/ω ¦ 191 N.m parce que la puissance se conserve ¦ P = 30 kW⏎C = 191 N.m
        C = P/ω⏎= 191 N.m ¦ 191 N.m < 250 N.m ¦ C = 191 N.m < Cmax = 250 N.m donc OK
        Cadm = 250 N.m > C = 191 N.m ¦ C = 191 N.m (< 250 N.m) ¦ 191 N.m donc il ne convient pas
        1,91 fois 10^2 N.m ¦ 1,91 fois 10 puissance 2 N.m ¦ 2 fois 95,5 N.m ¦ 1,91*10e2 N.m
        190,985... N.m ¦ 1,91×10+2 N.m ¦ 191 mN ¦ 140,9 lb-ft ¦ 140,9 pound-feet ¦ 19,1 daNewton.m
        C = 2πfpR²L soit 191 N.m ¦ C = 60P/2πN⏎C = 191 N.m ¦ C = P/ω ; A.N. : C = 191 N.m
        C = P/ω avec ω = 2πN/60 donc C = 191 N.m ¦ Comme P = Cω, on a C = 191 N.m
        C \\approx 191\\,\\mathrm{N.m} ¦ 191 N.m = 191 J ¦ un couple maximal de 191 N.m
        "191 N.m" ¦ **191 N.m** ¦ C = 191 N.m ✓ ¦ 100 N.m < 191 N.m < 300 N.m
    """,
    "38,1 mm": """
        d ≥ 38,1 mm ¦ d >= 38,1 mm ¦ ≥ 38,1 mm ¦ 38,1 mm ≤ d ¦ d \\geq 38,1 mm
        38,1 mm minimum ¦ 38,1 mm mini ¦ 38,1 mm au moins ¦ at least 38.1 mm ¦ 38,1 mm max
        il faut un diamètre d'au moins 38,1 mm ¦ d ≥ (16C/πτ)^(1/3) = 38,1 mm ¦ ⌀38,1 mm
        1 1/2 in ¦ 1½" ¦ d est supérieur ou égal à 38,1 mm ¦ d_min = 38,1 mm
    """,
    "0,571": "57,1 % (0,571) ¦ η = 0,571 = 57,1 % ¦ 0,571 soit 57 % ¦ 57,1 pour cent ¦ 0,571 [-]",
    "0,186 MPa": "0,186 MPa ≈ 0,2 MPa ¦ p = 186 000 Pa = 1,86 bar ¦ 0,186 MPa (compression)",
    "25 m/s": "25 ms-1 ¦ 25 ms⁻¹ ¦ 25 mètres seconde ¦ 90 km heure ¦ 55.9 miles an hour",
    "1500 rpm": "1500 tr min ¦ 1500 tours à la minute ¦ 1500 tr/min ou 157 rad/s ¦ 1500 R.P.M",
    "200 kgf": "200 kilogrammes force ¦ une force de 200 kgf ¦ 1962 N (en traction)",
    "5400 s": "1 h 30 min ¦ environ 1 heure et 30 minutes ¦ 90 min ¦ 1h30m ¦ 90 min max",
    "7,19": "7,19 fois ¦ k vaut 7,19 (sans unité)",
}
UNREADABLE = {
    "191 N.m": """
        pas 191 N.m ¦ ce n'est pas 191 N.m ¦ not 191 N.m ¦ C n'est pas égal à 191 N.m ¦ C ≠ 191 N.m
        C != 191 N.m ¦ C <> 191 N.m ¦ 191 N.m, non ¦ 191 N.m (faux) ¦ faux : 191 N.m
        non C = 191 N.m
        191 N.m est faux ¦ tout sauf 191 N.m ¦ jamais 191 N.m ¦ it isn't 191 N.m ¦ 191 N.m, pas ok
        peut-être 191 N.m ¦ 191 N.m ? ¦ 191 N.m je crois ¦ maybe C = 191 N.m ¦ 191 N.m ou pas
        191 N.m si je ne me trompe pas ¦ 191 N.m car je sais pas ¦ si C = 191 N.m ¦ 191 N.m ou
        C < 191 N.m ¦ 191 N.m, lol ¦ 191 N.m donc C/2 ¦ racine C = 191 N.m
        la moitié de 191 N.m ¦ le double de 191 N.m ¦ moitié = 191 N.m ¦ twice 191 N.m
        le quintuple vaut 191 N.m ¦ moins 191 N.m ¦ 191 N.m de plus ¦ 191 N.m en moins
        191 N.m par face ¦ 191 mille N.m ¦ 50 % de 191 N.m
        191 N.m divisé par 2 ¦ 191 N.m fois deux ¦ 191 N.m donc le double ¦ 191 N.m sur 2
        2C = 191 N.m ¦ C/2 = 191 N.m ¦ -C = 191 N.m ¦ C² = 191 N.m ¦ racine de 191 N.m
        100 N.m ou 191 N.m ¦ 191 N.m ou 100 N.m ¦ 191 N.m ; 100 N.m ¦ 100 N.m, 191 N.m
        191 N.m et 100 N.m ¦ 191 N.m (100 N.m) ¦ 200 N.m soit 191 N.m ¦ 191 N.m (ou 100 N.m)
        100 N.m donc 191 N.m ¦ 100 N.m -> 191 N.m ¦ 100 N.m⏎191 N.m ¦ 100 N.m 191 N.m
        C = 100 N.m C = 191 N.m ¦ C = 100 N.m - C = 191 N.m ¦ C = 100 N.m | C = 191 N.m
        C = 100 N.m enfin C = 191 N.m ¦ C = 100 N.m euh non C = 191 N.m ¦ C = 100 = 191 N.m
        100 N.m / C = 191 N.m ¦ C = 191 N.m car C = 100 N.m ¦ C = 191 N.m avec C = 100 N.m
        C1 = 100 N.m ou C2 = 191 N.m ¦ C1 = 100 N.m ; C2 = 191 N.m ¦ 100 ou 191 N.m
        entre 190 et 192 N.m ¦ 190 à 192 N.m ¦ 190 N.m < C < 192 N.m ¦ de 191 N.m à 300 N.m
        plus de 191 N.m ¦ less than 191 N.m ¦ > 191 N.m ¦ 191 N.m soit 30 kW ¦ 191 N.m, 30 kW
        191 N.m en kN.m ¦ C = 191 N.m = 100 zorg ¦ Réponse - 191 N.m ¦ 191 +/- 2 N.m ¦ C =
        C + 10 = 191 N.m ¦ sqrt(C) = 191 N.m ¦ 191 N.m car c'est 100 N.m ¦ 191 N.m on prend 100 N.m
    """,
    "8": "8 milliers ¦ 8 dizaines ¦ 8 au carré ¦ 8 et demi ¦ 8 ou 9 ¦ 8 (9) ¦ 8 sur 10 ¦ 1er 8",
    "7": "2 N = 7 ¦ 1 - n = 7",
    "50 mm": "50 mm de moins ¦ 1-1/2 mm ¦ 2\\frac{1}{2} mm",
}
RIGHT_FORMULAS = {
    "f*F*(R+r)/2": """
        fF/2 (R+r) ¦ fF/2(R+r) ¦ C = fF(R+r)/2 en N.m ¦ fF(R+r)/2 [N.m] ¦ le couple vaut fF(R+r)/2
        donc C = fF(R+r)/2. ¦ C = fF(R+r)/2 = 191 N.m ¦ fF(R+r)/2 soit (fFR+fFr)/2
        C = fF Rmoy = fF(R+r)/2 ¦ C = fF Rm avec Rm = (R+r)/2 ¦ fF(R+r)/2 car l'usure est uniforme
        Rm = (R+r)/2 donc C = fF(R+r)/2 ¦ f fois F fois (R+r)/2 ¦ =f*F*(R+r)/2 ¦ C : fF(R+r)/2
        C = fF(R+r)/2 = 0,3*3500*0,18/2 = 94,5 N.m ¦ C = fF(R+r)/2 où F est l'effort presseur
    """,
    "F/(pi*(R^2-r^2))": "F/π(R²-r²) ¦ p = F/pi(R^2-r^2) ¦ F/(PI()*(R^2-r^2)) ¦ F/np.pi/(R**2-r**2)",
    "F/(2*pi*R*r)": "F/2πRr ¦ F/2 π R r ¦ 1/2πRr F ¦ F/2πR r",
    "F*R/2*tan(alpha)": "FR/2 tan α ¦ F R/2 tanα",
}
UNREADABLE_FORMULAS = {
    "f*F*R": """
        fFR ou fFr ¦ C = fFr sinon C = fFR ¦ C = fFr ; C = fFR ¦ C = fFr = fFR ¦ fFr = fFR
        C = fFr donc C = fFR ¦ C = fFr / C = fFR ¦ fFr⏎fFR ¦ pas fFR ¦ C ≠ fFR ¦ C < fFR ¦ fFR ?
        la moitié de fFR ¦ 2C = fFR ¦ pas C = fFR ¦ fFR peut-être ¦ fFR en kN.m ¦ fFR soit fFr
        C = fFR avec C = fFr ¦ C = fFR = fFD ¦ C = fFR car je sais pas ¦ fFR par face
    """,
    "F*R/2*tan(alpha)": "FR/2tanα ¦ FR/f tanα",
    "F/(2*pi*R)*tan(alpha)": "F/2πR tanα",
}

# On the variants of seed 1: what is right, what is wrong, and what has no single reading.
BUNDLED = {
    "braking-distance.d": (
        """La distance de freinage d est de 24,1 m ¦ d = 24,1 m < D = 60 m ¦ D = 60 m > d = 24,1 m
        d_total = 47,4 m et d = 24,1 m ¦ 24,1 m < D ¦ d 24,1 m ¦ d = V0²/2γ = 24,1 m""",
        "d = 47,4 m donc d_total = 24,1 m ¦ d = 20 m < D = 24,1 m",
        "d ≥ 24,1 m ¦ au plus 24,1 m ¦ 2d = 24,1 m ¦ d < D = 24,1 m ¦ d = 24,1 m ou D = 60 m",
    ),
    "key.l_min": (
        "l > 50 mm ¦ 50 mm min ¦ 50 mm ≤ l ¦ plus de 50 mm ¦ l ≥ 49,96 mm donc l_min = 50 mm",
        "l ≥ 40 mm",
        "l ≤ 50 mm ¦ au plus 50 mm ¦ 50 mm < l < 60 mm ¦ une longueur maximale de 50 mm",
    ),
    "sliding-block.phi": (
        "tan φ = 0,25 donc φ = 14° ¦ φ = arctan(f) = 14,0° ¦ phi = 0,245 rad = 14°",
        "φ = 0,25°",
        "tan φ = 14°",
    ),
    "sliding-block.N": ("N = m g cos α = 1919 N ¦ N = 1919 N = 1,92 kN", "N = 1962 N", "N = N"),
    "brake-heating.T1": ("T1 = 143 °C = 416 K ¦ 143 degrés", "143 K", "143 °C ou 150 °C"),
    "multi-disc-clutch.n_min": (
        """sept ¦ sept faces frottantes ¦ n ≥ 6,61 donc n = 7 ¦ 573/86,7 = 6,61 → 7 ¦ au moins 7
        7 faces (4 disques) ¦ n = 7 donc z = 4 ¦ 7 (arrondi au supérieur) ¦ 7 minimum ¦ 7,0
        6.61, rounded up to 7 ¦ We need seven friction faces ¦ un minimum de 7 faces
        il en faut 7 ¦ 6,6 on prend 7 ¦ n > 6,61 donc au moins 7 ¦ 7 faces suffisent""",
        "6,6 ¦ 6,6 donc 6 ¦ dix-sept ¦ une face",
        """6 ou 7 ¦ 6,6 ou 7 ¦ 2,3 donc 7 ¦ 7 (8) ¦ 7 paires ¦ au plus 7 ¦ sept cents ¦ 7 licornes
        n > 7 ¦ plus de 7 ¦ 2n = 7 ¦ n-1 = 7 ¦ 7 disques""",
    ),
    "multi-disc-clutch.discs": (
        "8 faces, soit 4 disques ¦ n = 7 donc z = 4 ¦ 7/2 = 3,5 donc 4 disques garnis",
        "8 disques (4 faces)",
        "4 disques ou 5 disques ¦ 4 faces",
    ),
    "brake-heating.k": (
        "k ≤ 8 ¦ 8 fois ¦ 8 freinages complets au maximum ¦ jusqu'à 8",
        "9",
        "k ≥ 8 ¦ k < 8",
    ),
    "disc-clutch.enough": (
        """non il ne convient pas ¦ Il ne convient pas. ¦ L'embrayage est insuffisant
        pas suffisant
        Non, s = 1,2 < 1,3 ¦ non s<1,3 ¦ It is not adequate ¦ it isn't adequate ¦ non (s < 1,3)
        La réponse est non ¦ C'est faux ¦ NON !!! ¦ il ne convient donc pas ¦ non, pas du tout
        Non. Le couple est trop faible. ¦ s < 1,3 => non ¦ non car s est inférieur ou égal à 1,3
        s = 1,2 < 1,3 donc l'embrayage ne convient pas ¦ non trop faible ¦ non conforme
        No, because the torque is too low ¦ non, le couple n'est pas suffisant ¦ no it's not""",
        "oui ¦ il convient ¦ Yes it is ¦ il n'est pas insuffisant ¦ oui mais de justesse",
        """oui ou non ¦ non ou oui ¦ oui non ¦ non oui ¦ ni oui ni non ¦ non mais oui ¦ non ?
        no idea
        non, il convient ¦ oui il ne convient pas ¦ No it does ¦ non peut-être ¦ pas non ¦ no clue
        non si f < 0,3 ¦ non sauf si on augmente F ¦ non, je ne sais pas ¦ s < 1,3 ¦ non calculable
        il ne convient ¦ je ne pense pas qu'il convient ¦ il est loin d'être insuffisant ¦ non/oui
        non, enfin oui ¦ non (oui) ¦ ça dépend ¦ not no ¦ il convient, il ne convient pas""",
    ),
    "wedge.reversible": (
        """Non, irréversible ¦ non réversible ¦ Le mécanisme est irréversible ¦ IRREVERSIBLE
        il n'est pas réversible ¦ α < φ donc irréversible ¦ self-locking ¦ not reversible
        la charge ne redescend pas ¦ il est donc autobloquant ¦ non il est irréversible""",
        "réversible ¦ il n'est pas irréversible",
        """oui, irréversible ¦ non irréversible ¦ presque irréversible ¦ réversible irréversible
        réversible ou irréversible ¦ irréversible si α < φ""",
    ),
    "braking-distance.stops": (
        "Elle s'arrête avant l'obstacle ¦ pas de choc ¦ Yes, no collision ¦ oui elle ne touche pas",
        "elle ne s'arrête pas ¦ non, elle s'arrête trop tard ¦ elle percute l'obstacle",
        "oui elle s'arrête après l'obstacle ¦ oui, elle percute l'obstacle",
    ),
    "disc-clutch-wear.holds": (
        "oui ¦ oui, la pression admissible n'est pas dépassée",
        "non car p dépasse la pression admissible ¦ non, pression admissible dépassée",
        "bof ¦ oui avant, non après ¦ oui avant le rodage mais pas après",
    ),
    "sliding-block.slips": (
        """Non la caisse ne glisse pas sur le plateau ¦ elle ne glisse absolument pas
        408 < 480 non ¦ glissement : non ¦ elle ne va pas glisser ¦ bien sûr que non
        non car elle glisserait si T > Tmax""",
        "glissement : oui ¦ elle glisse quand même",
        """adhérence : non ¦ non, la caisse glisse vers le bas ¦ non, elle glisse un chouïa
        non tant que T < Tmax ¦ non à condition que f soit grand ¦ non, je ne suis pas sûr""",
    ),
    "disc-brake.enough": (
        "non, il fournit 640 Nm ¦ non car il fournit un couple trop faible",
        "il fournit le couple",
        "non, il suffit amplement",
    ),
    "screw.reversible": (
        "Oui, sinon la charge redescend ¦ il est parfaitement réversible ¦ réversible : oui",
        "réversible : non ¦ pas besoin de frein",
        "oui, pas besoin de frein ¦ oui sinon non ¦ oui sinon je dirais que non",
    ),
    "coupling-choice.component": (
        "un coupleur hydraulique ¦ D : coupleur hydraulique ¦ D car une roue libre ne lance rien",
        "une roue libre",
        """D : une roue libre ¦ A : coupleur hydraulique ¦ pas un coupleur hydraulique
        coupleur hydraulique ou roue libre ¦ D, c'est faux ¦ D car non, plutôt A""",
    ),
    "brake-heating.faster": ("1,44 ¦ par 1,44 ¦ D (1,44)", "1,20", "D (1,20) ¦ -1,44 ¦ 11,44"),
    "shrink-fit.holds": ("il transmet le couple sans glisser ¦ il ne glisse pas", "il glisse", "?"),
    "braking-distance.loaded": (
        """b) ¦ (B) ¦ c'est la B ¦ Réponse : B ¦ B : la même distance ¦ B - la même
        The answer is B
        B (la même distance) ¦ B, la masse se simplifie ¦ la masse se simplifie donc B
        B car d = V²/2fg""",
        "A ¦ a ¦ la A",
        "B ou C ¦ B, C ¦ pas B ¦ B ? ¦ B (C) ¦ B mais C aussi ¦ B, non ¦ B peut-être ¦ tout sauf B",
    ),
    "braking-deceleration.levers": (
        "A et C ¦ ac ¦ A/C ¦ les réponses A et C ¦ A ; C ¦ A⏎C ¦ A, C car l'adhérence augmente",
        "A ¦ aucune",
        "A ou C ¦ A mais pas C ¦ A car il freine, C car il glisse ¦ A à C",
    ),
    "half-bearing.wrench": (
        """{-πp0RL/2 ; 0 ; 0 ; 0 ; 0 ; 0} ¦ {-πp0RL/2 | 0⏎0 | 0⏎0 | 0} ¦ {-πp0RL/2 0⏎0 0⏎0 0}O
        {-πp0RL/2 ; 0 ; 0 | 0 ; 0 ; 0} ¦ {-πp0RL/2 ex | 0} en O ¦ {-πp0RL/2, 0 ; 0, 0 ; 0, 0}
        X = -πp0RL/2, Y = Z = L = M = N = 0 ¦ L = 0⏎M = 0⏎N = 0⏎X = -πp0RL/2⏎Y = 0⏎Z = 0
        \\begin{Bmatrix} -\\pi p_0 R L/2 & 0 \\\\ 0 & 0 \\\\ 0 & 0 \\end{Bmatrix}_O
        {T} = {-πp0RL/2 | 0 ; 0 | 0 ; 0 | 0}_(O,x,y,z) ¦ en O : {-πp0RL/2 ex ; 0}
        R = -πp0RL/2 ex et M_O = 0 ¦ Rx = -πp0RL/2 ; Ry = 0 ; Rz = 0 ; Mx = 0 ; My = 0 ; Mz = 0
        le torseur {-πp0RL/2 ex ; 0} au point O ¦ {-πp0RL/2 ex⏎0} ¦ {T}O = {-πp0RL/2 ex ; 0}
        R = -πp0RL/2 ex et le moment est nul ¦ T1/2 = {-πp0RL/2 ex ; 0}""",
        "{0 | 0 ; -πp0RL/2 | 0 ; 0 | 0}",
        """{-πp0RL/2 | 0 ; 0 | 0 ; 0 | 0}_A ¦ X = -πp0RL/2 ; Y = 0 ; Z = 0 ¦ {-πp0RL/2 | 0 ; 0 | 0}
        X = -πp0RL/2 ; X = 0 ; Z = 0 ; L = 0 ; M = 0 ; N = 0 ¦ T_A = {-πp0RL/2 ex ; 0}
        en A : {-πp0RL/2 ex ; 0} ¦ {-πp0RL/2 ex ; 0} ou {πp0RL/2 ex ; 0}
        -T = {-πp0RL/2 ex ; 0} ¦ T/2 = {-πp0RL/2 ex ; 0} ¦ {0 ; 0} = {-πp0RL/2 ex ; 0}""",
    ),
    "key.dF": (
        """0 ; p dS ; 0 ¦ X = 0 ; Y = p dS ; Z = 0 ¦ dF = p dS ey (en N) ¦ on a dF = (0 ; pdS ; 0)
        p dS selon ey ¦ p dS along y ¦ p dS (0, 1, 0)""",
        "-p dS ey",
        """p dS ey ou -p dS ey ¦ dF = p dS ex = p dS ey ¦ p dS ex ; p dS ey ¦ -dF = p dS ey
        pdS ex = pdS ey""",
    ),
    "braking-distance.d_formula": (
        "Vo²/2γ ¦ d = V0²/(2γ) = 24,1 m ¦ d = V0²/2γ avec γ = f0 g ¦ V0² = 2γd donc d = V0²/2γ",
        "2V0²/γ",
        "V0² = 2γd ¦ d = V0²/γ = V0²/2γ",
    ),
}


def texts(table):
    lines = (line.strip().split(" ¦ ") for line in table.strip().splitlines())
    return [text.replace("⏎", "\n") for line in lines for text in line]


def rows(tables):
    return [(reference, text) for reference, table in tables.items() for text in texts(table)]


@cache
def variant(exercise):
    return draw(Bank().get(exercise), "1")


@pytest.mark.parametrize(("reference", "text"), rows(RIGHT))
def test_a_right_number_in_a_sentence(reference, text):
    assert compare(text, reference).code == "correct"


@pytest.mark.parametrize(("reference", "text"), rows(UNREADABLE))
def test_a_sentence_that_does_not_give_the_number(reference, text):
    assert compare(text, reference).status == "unreadable"


@pytest.mark.parametrize(("reference", "text"), rows(RIGHT_FORMULAS))
def test_a_right_formula_in_a_sentence(reference, text):
    assert compare(text, reference, symbols=CLUTCH).code == "correct"


@pytest.mark.parametrize(("reference", "text"), rows(UNREADABLE_FORMULAS))
def test_a_sentence_that_does_not_give_the_formula(reference, text):
    assert compare(text, reference, symbols=CLUTCH).status == "unreadable"


@pytest.mark.parametrize(
    ("name", "text", "outcome"),
    [
        (name, text, outcome)
        for name, tables in BUNDLED.items()
        for outcome, table in zip(("right", "wrong", "unreadable"), tables, strict=True)
        for text in texts(table)
    ],
)
def test_sentences_on_the_bank(name, text, outcome):
    exercise, question = name.split(".")
    verdict = mark(variant(exercise), {question: text})[question]
    found = {"correct": "right", "unreadable": "unreadable"}.get(verdict.status, "wrong")
    assert found == outcome, verdict.code


@pytest.mark.parametrize(
    "case",
    [json.loads(line) for line in (DATA / "bundled.jsonl").read_text("utf-8").splitlines()],
    ids=lambda case: " ".join(case["answers"].values()),
)
def test_labelled_answers_to_the_bank(case):
    verdicts = mark(variant(case["exercise"]), case["answers"])
    for question, allowed in case["expect"].items():
        assert verdicts[question].status in allowed


def test_a_slash_that_only_a_space_settles_is_remarked_on():
    spaced = compare("FR/2 tan α", "F*R/2*tan(alpha)", symbols=CLUTCH)
    assert [(r.code, r.data["text"]) for r in spaced.remarks] == [("slash", "F*R/2*tan(alpha)")]
    assert compare("F/2R", "F/(2*R)", symbols=CLUTCH).remarks == ()


def test_the_word_that_stops_the_reading_is_named():
    assert "« moitié »" in read(variant("key"), "F", "la moitié de 5 kN", "fr").problem
    assert "“milliers”" in read(variant("brake-heating"), "k", "8 milliers", "en").problem
