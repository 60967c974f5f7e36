version: 1
title: {fr: Choisir un accouplement, en: Choosing a coupling}
objective:
  fr: Associer à un besoin l'accouplement, le joint ou le composant de transmission qui y répond.
  en: Match a need with the coupling, joint or drive component that meets it.
difficulty: 1
duration: 15
skills:
  - {fr: Choix d'un composant, en: Selecting a component}
  - {fr: Défauts d'alignement, en: Shaft misalignment}
  - {fr: Homocinétisme, en: Constant-velocity joints}
statement:
  fr: >-
    Un bureau d'études doit relier deux arbres dans trois machines différentes. Pour chacune,
    choisir la solution la plus simple qui satisfait toutes les exigences. La figure rappelle les
    écarts de position possibles entre deux arbres.


    Une transmission est dite *homocinétique* si ses arbres d'entrée et de sortie ont la même
    vitesse à chaque instant.
  en: >-
    A design office has to connect two shafts in each of three different machines. For each one,
    choose the simplest solution that meets every requirement. The figure recalls the ways in which
    two shafts can be out of position.


    A drive has *constant velocity* (is homokinetic) if its input and output shafts have the same
    speed at every instant.
figure:
  file: coupling-choice.svg.j2
  alt:
    fr: >-
      Trois paires d'arbres. Décalage radial : les axes sont parallèles et distincts. Écart angulaire :
      les axes se coupent. Déplacement axial : les axes sont confondus, et un arbre se déplace le long
      de son axe.
    en: >-
      Three pairs of shafts. Radial offset: the axes are parallel and distinct. Angular offset: the axes
      meet. Axial movement: the axes are in line, and one shaft moves along its axis.

parameters:
  alignment:
    hidden: true
    table:
      turbine: &turbine
        best: rigid
        need:
          fr: >-
            Une turbine entraîne un alternateur. Les deux arbres sont alignés avec une grande
            précision et doivent se comporter comme une seule pièce, y compris en flexion.
          en: >-
            A turbine drives a generator. The two shafts are aligned very precisely and must behave
            as one piece, in bending too.
        why: &rigid
          fr: >-
            Seul un accouplement rigide réalise un encastrement, capable de transmettre la flexion
            et l'effort axial. En contrepartie, il ne tolère aucun défaut d'alignement.
          en: >-
            Only a rigid coupling makes a fixed joint that can carry bending and axial load. In
            return, it tolerates no misalignment.
      mixer: &mixer
        best: rigid
        need:
          fr: >-
            L'arbre vertical d'un agitateur n'a aucun palier : il est suspendu à l'arbre du
            réducteur, qui doit à la fois le porter, le guider et l'entraîner.
          en: >-
            The vertical shaft of a mixer has no bearing of its own: it hangs from the gearbox
            shaft, which must carry it, guide it and drive it.
        why: *rigid
      compressor: &compressor
        best: elastic
        need:
          fr: >-
            Un moteur électrique entraîne un compresseur à pistons. Il faut amortir les à-coups de
            couple, et tolérer 0,3 mm de décalage radial et 1° de défaut angulaire.
          en: >-
            An electric motor drives a piston compressor. The torque shocks must be damped, and a
            radial offset of 0.3 mm and an angular error of 1° tolerated.
        why: &elastic
          fr: >-
            En se déformant, l'élastomère d'un accouplement élastique filtre les variations de
            couple et absorbe de petits défauts : environ 3°, et moins de 1 mm de décalage radial.
          en: >-
            As it deforms, the rubber of an elastic coupling filters the torque variations and takes
            up small errors: about 3°, and less than 1 mm of radial offset.
      pump: &pump
        best: elastic
        need:
          fr: >-
            Un moteur Diesel entraîne une pompe d'irrigation. Les arbres sont alignés à quelques
            dixièmes de millimètre près, et les vibrations de torsion du moteur ne doivent pas
            atteindre la pompe.
          en: >-
            A diesel engine drives an irrigation pump. The shafts are aligned to within a few tenths
            of a millimetre, and the engine's torsional vibration must not reach the pump.
        why: *elastic
      roller: &roller
        best: oldham
        need:
          fr: >-
            Le rouleau d'une étiqueteuse tourne lentement. Son axe est parallèle à celui du moteur,
            mais décalé de 4 mm, et la place manque entre les bouts d'arbre.
          en: >-
            The roller of a labelling machine turns slowly. Its axis is parallel to the motor's but
            offset by 4 mm, and there is little room between the shaft ends.
        why: &oldham
          fr: >-
            Le disque d'un joint d'Oldham coulisse dans deux rainures perpendiculaires : il accepte
            un décalage radial important entre deux axes parallèles, à vitesse modérée.
          en: >-
            The disc of an Oldham coupling slides in two perpendicular slots, so it accepts a large
            radial offset between parallel axes, at moderate speed.
      feeder: &feeder
        best: oldham
        need:
          fr: >-
            Un réglage décale jusqu'à 5 mm l'axe d'une vis doseuse, qui reste parallèle à l'arbre
            moteur. La vitesse est faible, et la liaison doit être courte et rigide en torsion.
          en: >-
            An adjustment offsets the axis of a metering screw by up to 5 mm, keeping it parallel to
            the drive shaft. The speed is low, and the connection must be short and stiff in
            torsion.
        why: *oldham
      mill: &mill
        best: gear
        need:
          fr: >-
            Un réducteur transmet un couple très élevé à un laminoir. La liaison doit être compacte,
            rigide en torsion, et accepter 1° de défaut angulaire ainsi que la dilatation axiale des
            arbres.
          en: >-
            A gearbox transmits a very high torque to a rolling mill. The connection must be compact
            and stiff in torsion, and accept an angular error of 1° and the axial expansion of the
            shafts.
        why: &gear
          fr: >-
            Les dents en acier transmettent un couple élevé sous un faible volume. Leur forme bombée
            autorise un petit angle, et elles peuvent coulisser dans le manchon.
          en: >-
            Steel teeth carry a high torque in a small space. Their crowned shape allows a small
            angle, and they can slide in the sleeve.
      crane: &crane
        best: gear
        need:
          fr: >-
            Sous la charge, la charpente d'un pont roulant fléchit et incline de 0,8° le tambour de
            levage par rapport à son réducteur. Le couple est très élevé, et l'on ne veut aucune
            souplesse en torsion.
          en: >-
            Under load, the frame of an overhead crane bends and tilts the hoist drum by 0.8°
            relative to its gearbox. The torque is very high, and no torsional flexibility is
            wanted.
        why: *gear
  angle:
    hidden: true
    table:
      valve: &valve
        best: cardan
        parallel: false
        need:
          fr: >-
            Un volant manœuvre une vanne à la main. Les deux arbres, concourants, font un angle de
            30°. La régularité du mouvement est sans importance.
          en: >-
            A handwheel operates a valve. The two shafts meet at an angle of 30°. It does not matter
            whether the motion is even.
        why: &cardan
          fr: >-
            Un joint de Cardan simple est la solution la moins chère entre deux arbres concourants.
            Sa vitesse de sortie fluctue, ce qui est ici sans conséquence.
          en: >-
            A single Cardan joint is the cheapest solution for two shafts that meet. Its output
            speed fluctuates, which does no harm here.
      awning: &awning
        best: cardan
        parallel: false
        need:
          fr: >-
            Une manivelle commande le treuil d'un store. Les deux axes se coupent sous un angle de
            40°. Le mouvement est très lent, et seul le prix compte.
          en: >-
            A hand crank works the winder of an awning. The two axes meet at an angle of 40°. The
            motion is very slow, and only the price matters.
        why: *cardan
      lorry: &lorry
        best: double
        parallel: true
        need:
          fr: >-
            Sur un camion, la sortie de la boîte de vitesses et l'entrée du pont sont parallèles,
            décalées de 250 mm et distantes de 2 m. Le pont doit être entraîné sans fluctuation de
            vitesse.
          en: >-
            On a lorry, the gearbox output and the axle input are parallel, offset by 250 mm and 2 m
            apart. The axle must be driven with no speed fluctuation.
        why: &double
          fr: >-
            Les axes ne se coupent pas : un joint unique ne peut pas les relier. Deux joints de
            Cardan y parviennent et, comme ils travaillent sous le même angle, le second compense
            l'irrégularité du premier, si les fourches de l'arbre intermédiaire sont coplanaires.
          en: >-
            The axes do not meet, so no single joint can connect them. Two Cardan joints can and, as
            they work at the same angle, the second cancels the fluctuation of the first, provided
            that the yokes of the intermediate shaft lie in one plane.
      baler: &baler
        best: double
        parallel: true
        need:
          fr: >-
            La prise de force d'un tracteur entraîne une presse à balles, dont l'arbre lui est
            parallèle, 300 mm plus haut et 1,5 m en arrière. La presse doit tourner régulièrement.
          en: >-
            A tractor's power take-off drives a baler, whose shaft is parallel to it, 300 mm higher
            and 1.5 m behind. The baler must turn evenly.
        why: *double
      wheel: &wheel
        best: rzeppa
        parallel: false
        need:
          fr: >-
            Côté roue, la transmission d'une voiture à traction avant doit rester homocinétique
            jusqu'à 45° de braquage. Le joint doit être très compact et ne pas coulisser.
          en: >-
            At the wheel end, the drive shaft of a front-wheel-drive car must keep a constant
            velocity at steering angles up to 45°. The joint must be very compact and must not
            plunge.
        why: &rzeppa
          fr: >-
            Les billes d'un joint Rzeppa restent dans le plan bissecteur des deux arbres : il est
            homocinétique jusqu'à 45° environ, autour d'un centre fixe.
          en: >-
            The balls of a Rzeppa joint stay in the plane that bisects the two shafts, so it has
            constant velocity up to about 45°, about a fixed centre.
      quad: &quad
        best: rzeppa
        parallel: false
        need:
          fr: >-
            La roue avant d'un quad est motrice et directrice. Logé dans le moyeu, le joint
            travaille jusqu'à 40° autour d'un centre fixe, sans fluctuation de vitesse.
          en: >-
            The front wheel of a quad bike both drives and steers. Housed in the hub, the joint
            works at up to 40° about a fixed centre, with no speed fluctuation.
        why: *rzeppa
      gearbox: &gearbox
        best: tripod
        parallel: false
        need:
          fr: >-
            Côté boîte de vitesses, la transmission d'une voiture suit la suspension : un seul
            joint, sans fluctuation de vitesse sensible, doit accepter 20° et coulisser de 40 mm.
          en: >-
            At the gearbox end, a car's drive shaft follows the suspension: a single joint, with no
            noticeable speed fluctuation, must accept 20° and plunge by 40 mm.
        why: &tripod
          fr: >-
            Les trois galets d'un joint tripode roulent dans des rainures axiales : il coulisse sous
            couple, et reste pratiquement homocinétique jusqu'à 25° environ.
          en: >-
            The three rollers of a tripod joint run in axial tracks, so it plunges under torque, and
            keeps a practically constant velocity up to about 25°.
      differential: &differential
        best: tripod
        parallel: false
        need:
          fr: >-
            À la sortie du différentiel d'un utilitaire électrique, un joint compact doit tourner
            régulièrement sous 15° tout en laissant l'arbre se déplacer axialement de 30 mm.
          en: >-
            At the differential output of an electric van, a compact joint must turn evenly at 15°
            while letting the shaft move 30 mm along its axis.
        why: *tripod
  duty:
    hidden: true
    table:
      shredder: &shredder
        best: limiter
        need:
          fr: >-
            Un corps étranger peut bloquer net un broyeur. Le couple ne doit jamais dépasser une
            valeur réglée ; en marche normale, aucun glissement n'est admis.
          en: >-
            A foreign object can jam a shredder dead. The torque must never exceed a set value; in
            normal running, no slip is allowed.
        why: &limiter
          fr: >-
            Un limiteur de couple est rigide en dessous de son tarage et patine au-delà : il protège
            le mécanisme sans rien dissiper en marche normale.
          en: >-
            A torque limiter is rigid below its setting and slips above it, so it protects the
            mechanism and dissipates nothing in normal running.
      capper: &capper
        best: limiter
        need:
          fr: >-
            Une machine visse des bouchons. Sa broche doit suivre exactement le moteur, puis cesser
            de tourner dès que le serrage voulu est atteint, alors que le moteur continue.
          en: >-
            A machine screws on bottle caps. Its spindle must follow the motor exactly, then stop
            turning as soon as the cap is tight enough, while the motor runs on.
        why: *limiter
      starter: &starter
        best: freewheel
        need:
          fr: >-
            Un démarreur lance un moteur thermique. Dès que celui-ci tourne plus vite que lui, il ne
            doit pas pouvoir l'entraîner en retour.
          en: >-
            A starter motor cranks an engine. As soon as the engine runs faster than the starter, it
            must not be able to drive it in return.
        why: &freewheel
          fr: >-
            Une roue libre ne transmet le couple que dans un sens : elle se désaccouple d'elle-même
            dès que la sortie tourne plus vite que l'entrée.
          en: >-
            A freewheel transmits torque one way only: it lets go by itself as soon as the output
            turns faster than the input.
      helicopter: &helicopter
        best: freewheel
        need:
          fr: >-
            La turbine d'un hélicoptère entraîne le rotor sans glissement. Si elle s'arrête en vol,
            le rotor doit aussitôt pouvoir continuer à tourner sans elle.
          en: >-
            A helicopter's turbine drives the rotor with no slip. If it stops in flight, the rotor
            must at once be free to keep turning without it.
        why: *freewheel
      conveyor: &conveyor
        best: fluid
        need:
          fr: >-
            Un moteur asynchrone doit démarrer en douceur un long convoyeur chargé, sans pièce
            d'usure. Il est inutile d'amplifier son couple, et un glissement de 3 % est admis en
            marche.
          en: >-
            An induction motor must start a long, loaded conveyor smoothly, with no wearing part.
            Its torque need not be increased, and 3% of slip is acceptable when running.
        why: &fluid
          fr: >-
            Dans un coupleur hydraulique, l'huile transmet le couple d'une pompe à une turbine, sans
            contact. Le démarrage est progressif, et le couple de sortie égale le couple d'entrée.
          en: >-
            In a fluid coupling, oil carries the torque from a pump to a turbine, with no contact.
            The start is gradual, and the output torque equals the input torque.
      fan: &fan
        best: fluid
        need:
          fr: >-
            Un ventilateur de mine a une très grande inertie. Son moteur doit prendre sa vitesse
            presque à vide, puis le lancer peu à peu, sans usure et sans amplification du couple.
          en: >-
            A mine fan has a very large inertia. Its motor must run up almost unloaded, then bring
            it gradually up to speed, with no wear and no increase in torque.
        why: *fluid
      loader: &loader
        best: converter
        need:
          fr: >-
            Une chargeuse pousse un tas de gravier, roues presque à l'arrêt. Son moteur ne doit pas
            caler, et la boîte doit alors recevoir environ deux fois le couple du moteur.
          en: >-
            A wheel loader pushes into a heap of gravel with its wheels almost at rest. Its engine
            must not stall, and the gearbox must then receive about twice the engine's torque.
        why: &converter
          fr: >-
            Un convertisseur ajoute à la pompe et à la turbine un réacteur, qui prend appui sur le
            bâti : c'est ce qui lui permet de multiplier le couple quand la sortie tourne lentement.
          en: >-
            Besides a pump and a turbine, a converter has a stator that reacts against the casing.
            This is what lets it multiply the torque when the output turns slowly.
      bus: &bus
        best: converter
        need:
          fr: >-
            Un autobus à boîte automatique s'arrête moteur tournant et rapport engagé. Pour repartir
            en côte, il lui faut à l'entrée de la boîte un couple supérieur à celui du moteur.
          en: >-
            A bus with an automatic gearbox stops in gear with its engine running. To pull away
            uphill, it needs more torque at the gearbox input than the engine gives.
        why: *converter
  drive:
    hidden: true
    table:
      oldham:
        name:
          fr: un joint d'Oldham entre deux arbres parallèles décalés
          en: an Oldham coupling between two offset parallel shafts
        homokinetic: true
        parallel_cardans: false
        why:
          fr: >-
            Le disque ne fait que glisser par rapport à chaque plateau : les trois pièces tournent
            du même angle.
          en: >-
            The disc only slides relative to each hub, so the three parts turn through the same
            angle.
      cardan:
        name:
          fr: un joint de Cardan simple entre deux arbres faisant un angle de 20°
          en: a single Cardan joint between two shafts at 20° to each other
        homokinetic: false
        parallel_cardans: false
        why:
          fr: >-
            Les deux arbres font le même nombre de tours, mais la vitesse de sortie oscille deux
            fois par tour, ici de 6 % de part et d'autre de sa moyenne.
          en: >-
            The two shafts make the same number of turns, but the output speed swings twice in each
            turn, here by 6% either side of its mean.
      matched:
        name:
          fr: >-
            deux joints de Cardan entre deux arbres parallèles, les fourches de l'arbre
            intermédiaire étant dans un même plan
          en: >-
            two Cardan joints between parallel shafts, the yokes of the intermediate shaft being in
            one plane
        homokinetic: true
        parallel_cardans: true
        why:
          fr: >-
            Les deux joints travaillent sous le même angle, et le second compense exactement
            l'irrégularité du premier. Seul l'arbre intermédiaire tourne irrégulièrement.
          en: >-
            The two joints work at the same angle, and the second exactly cancels the fluctuation of
            the first. Only the intermediate shaft turns unevenly.
      crossed:
        name:
          fr: >-
            deux joints de Cardan entre deux arbres parallèles décalés, les fourches de l'arbre
            intermédiaire étant à 90° l'une de l'autre
          en: >-
            two Cardan joints between offset parallel shafts, the yokes of the intermediate shaft
            being at 90° to each other
        homokinetic: false
        parallel_cardans: true
        why:
          fr: >-
            Avec des fourches à 90°, les irrégularités des deux joints s'ajoutent au lieu de se
            compenser.
          en: >-
            With the yokes at 90°, the fluctuations of the two joints add up instead of cancelling.
      rzeppa:
        name:
          fr: un joint à billes Rzeppa entre deux arbres faisant un angle de 30°
          en: a Rzeppa ball joint between two shafts at 30° to each other
        homokinetic: true
        parallel_cardans: false
        why:
          fr: >-
            Chaque bille reste à égale distance des deux axes : par symétrie, les deux arbres ont la
            même vitesse.
          en: >-
            Each ball stays the same distance from both axes, so by symmetry the two shafts have the
            same speed.
      unequal:
        name:
          fr: deux joints de Cardan qui travaillent l'un sous 10°, l'autre sous 25°
          en: two Cardan joints, one working at 10° and the other at 25°
        homokinetic: false
        parallel_cardans: false
        why:
          fr: >-
            Les irrégularités des deux joints n'ont pas la même amplitude : elles ne peuvent pas se
            compenser.
          en: The fluctuations of the two joints differ in size, so they cannot cancel.
# Otherwise the wording of the fourth question would answer the second.
constraints: [not (angle.parallel and drive.parallel_cardans)]

questions:
  - id: coupling
    ask:
      fr: >-
        {{ alignment.need }} Quel accouplement choisir ?
      en: >-
        {{ alignment.need }} Which coupling would you choose?
    options:
      rigid:
        text: {fr: Un accouplement rigide., en: A rigid coupling.}
        feedback:
          fr: Un accouplement rigide ne tolère aucun défaut d'alignement et ne filtre rien.
          en: A rigid coupling tolerates no misalignment and filters nothing.
      elastic:
        text: {fr: Un accouplement élastique., en: An elastic coupling.}
        feedback:
          fr: >-
            Un accouplement élastique est souple, en torsion comme en flexion, et n'accepte que de
            petits défauts.
          en: >-
            An elastic coupling is flexible in torsion and in bending, and only accepts small
            errors.
      oldham:
        text: {fr: Un joint d'Oldham., en: An Oldham coupling.}
        feedback:
          fr: >-
            Un joint d'Oldham demande des axes parallèles ; il ne guide pas les arbres et n'amortit
            rien.
          en: >-
            An Oldham coupling needs parallel axes; it neither guides the shafts nor damps anything.
      gear:
        text: {fr: Un accouplement à denture bombée., en: A crowned gear coupling.}
        feedback:
          fr: >-
            Une denture bombée se comporte comme une rotule de faible débattement, sans
            amortissement.
          en: Crowned teeth act as a ball joint with little travel and no damping.
    answer: alignment.best
    points: 2
    hints:
      - fr: Quels écarts de position faut-il accepter ? La liaison doit-elle être souple ou rigide ?
        en: What misalignment must be accepted? Should the connection be flexible or stiff?
    solution: '{{ alignment.why }}'
    remark:
      fr: >-
        On choisit un accouplement d'après les écarts de position à accepter, puis d'après la raideur
        voulue en torsion. Le couple fixe ensuite sa taille.
      en: >-
        Choose a coupling from the misalignment that it must accept, then from the torsional
        stiffness wanted. The torque then sets its size.

  - id: joint
    ask:
      fr: >-
        {{ angle.need }} Quel joint choisir ?
      en: >-
        {{ angle.need }} Which joint would you choose?
    options:
      cardan:
        text: {fr: Un joint de Cardan simple., en: A single Cardan joint.}
        feedback:
          fr: >-
            Un joint de Cardan simple demande des axes concourants, et sa vitesse de sortie fluctue.
          en: A single Cardan joint needs axes that meet, and its output speed fluctuates.
      double:
        text:
          fr: Deux joints de Cardan et un arbre intermédiaire.
          en: Two Cardan joints and an intermediate shaft.
        feedback:
          fr: Ce montage est encombrant, et une solution à un seul joint existe ici.
          en: That arrangement is bulky, and a single joint can do the job here.
      rzeppa:
        text: {fr: Un joint à billes Rzeppa., en: A Rzeppa ball joint.}
        feedback:
          fr: Un joint Rzeppa est coûteux, demande des axes concourants et ne coulisse pas.
          en: A Rzeppa joint is costly, needs axes that meet, and does not plunge.
      tripod:
        text: {fr: Un joint tripode coulissant., en: A plunging tripod joint.}
        feedback:
          fr: Un tripode coulissant demande des axes concourants et ne dépasse guère 25°.
          en: A plunging tripod needs axes that meet, and hardly goes beyond 25°.
    answer: angle.best
    points: 2
    hints:
      - fr: >-
          Les axes se coupent-ils ? Sous quel angle ? Faut-il une vitesse régulière, un
          coulissement ?
        en: Do the axes meet, and at what angle? Is an even speed needed, or any plunge?
    solution: '{{ angle.why }}'
    remark:
      fr: >-
        Trois critères décident, dans cet ordre : la position des axes, la régularité exigée, puis
        l'angle et le coulissement.
      en: >-
        Three things decide, in this order: the position of the axes, how even the motion must be, then
        the angle and the plunge.

  - id: component
    ask:
      fr: >-
        {{ duty.need }} Quel composant choisir ?
      en: >-
        {{ duty.need }} Which component would you choose?
    options:
      limiter:
        text: {fr: Un limiteur de couple à friction., en: A friction torque limiter.}
        feedback:
          fr: >-
            Un limiteur ne patine qu'au-delà d'un couple fixé, dans les deux sens, et il s'use en
            patinant.
          en: >-
            A limiter only slips above a set torque, in either direction, and it wears as it slips.
      freewheel:
        text: {fr: Une roue libre., en: A freewheel.}
        feedback:
          fr: Dans le sens moteur, une roue libre se comporte comme un accouplement rigide.
          en: In the driving direction, a freewheel behaves like a rigid coupling.
      fluid:
        text: {fr: Un coupleur hydraulique., en: A fluid coupling.}
        feedback:
          fr: >-
            Un coupleur glisse dès qu'il transmet un couple, dans un sens comme dans l'autre, et ne
            l'amplifie jamais.
          en: >-
            A fluid coupling slips whenever it transmits torque, in either direction, and never
            increases it.
      converter:
        text: {fr: Un convertisseur de couple., en: A torque converter.}
        feedback:
          fr: >-
            Un convertisseur glisse en permanence, et ne se justifie que s'il faut amplifier le
            couple.
          en: >-
            A converter slips all the time, and is only worth its cost when the torque must be
            increased.
    answer: duty.best
    points: 2
    hints:
      - fr: >-
          Que doit-il arriver au couple : être plafonné, ne passer que dans un sens, s'établir peu à
          peu, être amplifié ?
        en: >-
          What must happen to the torque: be capped, pass one way only, build up gradually, or be
          increased?
    solution: '{{ duty.why }}'
    remark:
      fr: >-
        Ces composants agissent sur le couple transmis. Aucun n'est fait pour corriger un défaut
        d'alignement.
      en: >-
        These components act on the transmitted torque. None of them is meant to take up misalignment.

  - id: homokinetic
    type: yes-no
    ask:
      fr: Une autre transmission utilise {{ drive }}. Est-elle homocinétique ?
      en: Another drive uses {{ drive }}. Does it have constant velocity?
    answer: drive.homokinetic
    says:
      yes: [homocinétique, homokinetic, constant velocity]
    hints:
      - fr: >-
          Faire le même nombre de tours ne suffit pas : les vitesses doivent être égales à chaque
          instant.
        en: >-
          Making the same number of turns is not enough: the speeds must be equal at every instant.
    solution: '{{ drive.why }}'

  - id: slip
    type: multiple-choice
    ask:
      fr: >-
        Lesquels de ces composants s'échauffent parce que leur sortie tourne toujours moins vite que
        leur entrée lorsqu'ils transmettent un couple ?
      en: >-
        Which of these components heat up because their output always turns more slowly than their
        input when they transmit torque?
    options:
      fluid: {fr: Le coupleur hydraulique., en: The fluid coupling.}
      converter: {fr: Le convertisseur de couple non ponté., en: The torque converter without lock-up.}
      elastic:
        text: {fr: L'accouplement élastique., en: The elastic coupling.}
        feedback:
          fr: Sous un couple constant, un accouplement élastique se tord d'un angle constant.
          en: Under a constant torque, an elastic coupling twists through a constant angle.
      limiter:
        text: {fr: Le limiteur de couple., en: The torque limiter.}
        feedback:
          fr: En dessous de son tarage, un limiteur ne patine pas.
          en: Below its setting, a limiter does not slip.
      freewheel:
        text: {fr: La roue libre., en: The freewheel.}
        feedback:
          fr: Quand elle transmet un couple, une roue libre est bloquée.
          en: When it transmits torque, a freewheel is locked.
    answer: [fluid, converter]
    hints:
      - fr: Lesquels transmettent le couple sans aucun contact solide entre l'entrée et la sortie ?
        en: Which of them transmit torque with no solid contact between input and output?
    solution:
      fr: >-
        L'huile ne circule entre la pompe et la turbine que si leurs vitesses diffèrent. Une
        transmission hydrodynamique glisse donc toujours sous charge, et la puissance perdue chauffe
        l'huile. Un accouplement élastique, un limiteur sous son tarage et une roue libre en prise
        tournent, eux, à la vitesse de leur entrée.
      en: >-
        Oil only circulates between the pump and the turbine if their speeds differ. A hydrodynamic
        drive therefore always slips under load, and the lost power heats the oil. An elastic coupling, a
        limiter below its setting and an engaged freewheel all turn at the speed of their input.

forms:
  catalogue:
    # Four answers to choose from: a guess, or a neighbour's letter, is right too often.
    short:
      drawn: false
      words: {name: {fr: quatre solutions, en: four solutions}}
    wide:
      words: {name: {fr: six solutions, en: six solutions}}
      parameters:
        alignment:
          table:
            turbine: *turbine
            mixer: *mixer
            compressor: *compressor
            pump: *pump
            roller: *roller
            feeder: *feeder
            mill: *mill
            crane: *crane
            encoder:
              best: bellows
              need:
                fr: >-
                  Un codeur mesure l'angle d'un arbre rapide qui change sans cesse de sens. Le couple est infime ;
                  il faut tolérer 0,1 mm et 0,5° de défaut, sans aucun jeu ni souplesse en torsion.
                en: >-
                  An encoder measures the angle of a fast shaft that keeps reversing. The torque is tiny; errors of
                  0.1 mm and 0.5° must be tolerated, with no backlash and no torsional flexibility.
              why:
                fr: >-
                  Un soufflet métallique fléchit facilement mais se tord très peu. Sans pièce qui glisse, il n'a
                  aucun jeu : il transmet fidèlement un angle, sous un faible couple.
                en: >-
                  A metal bellows bends easily but hardly twists. With no sliding part it has no backlash, so it
                  passes on an angle faithfully, under a small torque.
            acid:
              best: magnetic
              need:
                fr: >-
                  Une pompe fait circuler un acide toxique. Aucune fuite n'est admise : aucun arbre ne doit
                  traverser la paroi qui sépare sa roue du moteur.
                en: >-
                  A pump circulates a toxic acid. No leak is allowed: no shaft may pass through the wall between
                  its impeller and the motor.
              why:
                fr: >-
                  Deux couronnes d'aimants s'entraînent sans contact, à travers une cloche fixe et étanche : il n'y
                  a plus de joint tournant qui puisse fuir.
                en: >-
                  Two rings of magnets drive each other with no contact, through a fixed, sealed can, so there is
                  no rotating seal to leak.
        angle:
          table:
            valve: *valve
            awning: *awning
            lorry: *lorry
            baler: *baler
            wheel: *wheel
            quad: *quad
            gearbox: *gearbox
            differential: *differential
            grinder:
              best: bevel
              parallel: false
              need:
                fr: >-
                  Dans une meuleuse, l'axe du disque coupe celui du moteur à 90°. Cet angle ne varie jamais, et le
                  disque doit tourner régulièrement.
                en: >-
                  In a grinder, the axis of the disc meets the motor's at 90°. That angle never changes, and the
                  disc must turn evenly.
              why:
                fr: >-
                  Aucun de ces joints n'atteint 90°. Entre deux axes concourants et fixes, un engrenage conique transmet
                  un mouvement régulier, avec un bon rendement.
                en: >-
                  No single joint reaches 90°. Between two fixed axes that meet, bevel gears give an even motion
                  with a good efficiency.
            gate:
              best: worm
              parallel: false
              need:
                fr: >-
                  Un moteur manœuvre un portail. Les deux axes sont orthogonaux et ne se coupent pas ; il faut
                  diviser la vitesse par 50, et que le portail ne puisse pas entraîner le moteur.
                en: >-
                  A motor works a gate. The two axes are at right angles and do not meet; the speed must be divided
                  by 50, and the gate must not be able to drive the motor.
              why:
                fr: >-
                  Une roue et une vis sans fin relient deux axes orthogonaux non concourants. La réduction est
                  grande en un seul étage, et un filet peu incliné rend l'ensemble irréversible.
                en: >-
                  A worm and wheel connect two axes at right angles that do not meet. One stage gives a large
                  reduction, and a thread of small lead angle makes it self-locking.
        duty:
          table:
            shredder: *shredder
            capper: *capper
            starter: *starter
            helicopter: *helicopter
            conveyor: *conveyor
            fan: *fan
            loader: *loader
            bus: *bus
            chainsaw:
              best: centrifugal
              need:
                fr: >-
                  La chaîne d'une tronçonneuse ne doit recevoir aucun couple au ralenti, puis être entraînée sans
                  glissement dès que le moteur accélère, sans autre commande.
                en: >-
                  The chain of a chainsaw must get no torque at idle, then be driven with no slip as soon as the
                  engine speeds up, with no other control.
              why:
                fr: >-
                  Au ralenti, des ressorts retiennent les masselottes d'un embrayage centrifuge. Au-delà d'une
                  vitesse de seuil, elles se plaquent sur la cloche et l'entraînent par adhérence.
                en: >-
                  At idle, springs hold back the shoes of a centrifugal clutch. Above a threshold speed they press
                  on the drum and drive it by friction.
            axle:
              best: dog
              need:
                fr: >-
                  À l'arrêt, le conducteur d'un tracteur enclenche ou libère son pont avant par un levier. Le
                  couple, très élevé, doit passer dans les deux sens sans jamais patiner.
                en: >-
                  At a standstill, a tractor's driver engages or frees its front axle with a lever. The torque is
                  very high, and must pass both ways without ever slipping.
              why:
                fr: >-
                  Les dents d'un crabot transmettent le couple par obstacle, dans les deux sens et sous un faible
                  volume. Il ne s'enclenche qu'à vitesses égales, ce qui est le cas à l'arrêt.
                en: >-
                  The teeth of a dog clutch carry the torque positively, both ways and in a small space. It only
                  engages at equal speeds, as at a standstill.
      questions:
        coupling:
          options:
            bellows:
              text: {fr: Un accouplement à soufflet métallique., en: A metal bellows coupling.}
              feedback:
                fr: Un soufflet n'accepte qu'un faible couple et de très petits défauts ; il n'amortit ni ne guide.
                en: A bellows takes only a small torque and very small errors; it neither damps nor guides.
            magnetic:
              text: {fr: Un accouplement magnétique., en: A magnetic coupling.}
              feedback:
                fr: Coûteux et souple en torsion, il ne se justifie que pour traverser une paroi étanche.
                en: It is costly and flexible in torsion, and only worth it to drive through a sealed wall.
        joint:
          ask:
            fr: '{{ angle.need }} Quelle solution choisir ?'
            en: '{{ angle.need }} Which solution would you choose?'
          options:
            double:
              feedback:
                fr: Ce montage est encombrant, et une solution plus compacte existe ici.
                en: That arrangement is bulky, and a more compact one can do the job here.
            bevel:
              text: {fr: Un engrenage conique., en: A pair of bevel gears.}
              feedback:
                fr: Un engrenage conique demande deux axes concourants et fixes, dans un carter précis et coûteux.
                en: Bevel gears need two fixed axes that meet, in a precise and costly housing.
            worm:
              text: {fr: Une roue et une vis sans fin., en: A worm and wheel.}
              feedback:
                fr: Une vis sans fin demande des axes orthogonaux non concourants, et réduit fortement la vitesse.
                en: A worm needs axes at right angles that do not meet, and greatly reduces the speed.
        component:
          options:
            centrifugal:
              text: {fr: Un embrayage centrifuge., en: A centrifugal clutch.}
              feedback:
                fr: Il n'obéit qu'à la vitesse du moteur, s'use en patinant et n'amplifie pas le couple.
                en: It obeys the motor's speed alone, wears as it slips, and does not increase the torque.
            dog:
              text: {fr: Un crabot commandé., en: A lever-operated dog clutch.}
              feedback:
                fr: Un crabot ne patine jamais, et ne s'enclenche ou ne se libère que sur commande.
                en: A dog clutch never slips, and only engages or lets go when it is shifted.
  property:
    heat:
      words: {name: {fr: glissement permanent, en: permanent slip}}
    stall:
      words: {name: {fr: sortie bloquée, en: stalled output}}
      questions:
        slip:
          ask:
            fr: >-
              Lesquels de ces composants laissent le moteur continuer à tourner, dans son sens normal, si leur
              sortie se bloque quelques secondes ?
            en: >-
              Which of these components let the motor keep turning, in its normal direction, if their output is
              jammed for a few seconds?
          answer: [fluid, converter, limiter]
          options:
            limiter: {feedback: removed}
            elastic:
              feedback:
                fr: Un accouplement élastique ne se tord que de quelques degrés.
                en: An elastic coupling only twists by a few degrees.
          hints:
            - fr: Lesquels peuvent glisser pendant que le moteur les entraîne ?
              en: Which of them can slip while the motor drives them?
          solution:
            fr: >-
              Il faut que l'entrée puisse glisser par rapport à la sortie. L'huile d'un coupleur ou d'un
              convertisseur le permet toujours, et un limiteur patine dès que son tarage est atteint. Un
              accouplement élastique ne fait que se tordre, et une roue libre est bloquée dans le sens moteur.
            en: >-
              The input must be able to slip relative to the output. The oil of a fluid coupling or a converter
              always allows that, and a limiter slips as soon as its setting is reached. An elastic coupling only
              twists, and a freewheel is locked in the driving direction.
    both_ways:
      words: {name: {fr: couple dans les deux sens, en: torque both ways}}
      questions:
        slip:
          ask:
            fr: >-
              Lesquels de ces composants transmettent un couple modéré sans glisser, qu'il soit moteur ou
              résistant ?
            en: >-
              Which of these components transmit a moderate torque with no slip, whether it drives or brakes?
          answer: [elastic, limiter]
          options:
            fluid:
              text: {fr: Le coupleur hydraulique., en: The fluid coupling.}
              feedback: &always-slips
                fr: L'huile ne transmet de couple que si les deux vitesses diffèrent.
                en: Oil only transmits torque if the two speeds differ.
            converter:
              text: {fr: Le convertisseur de couple non ponté., en: The torque converter without lock-up.}
              feedback: *always-slips
            elastic: {feedback: removed}
            limiter: {feedback: removed}
            freewheel:
              feedback:
                fr: Une roue libre ne transmet le couple que dans un sens.
                en: A freewheel transmits torque one way only.
          hints:
            - fr: Écarter ceux qui ont besoin de glisser, puis ceux qui n'agissent que dans un sens.
              en: Rule out those that need to slip, then those that only act one way.
          solution:
            fr: >-
              Un accouplement élastique se tord d'un angle fixe, et un limiteur adhère sous son tarage, quel que
              soit le sens du couple. Le coupleur et le convertisseur ne transmettent rien sans glisser, et la roue
              libre se désaccouple quand le couple s'inverse.
            en: >-
              An elastic coupling twists through a fixed angle, and a limiter grips below its setting, whichever
              way the torque acts. The fluid coupling and the converter transmit nothing without slip, and the
              freewheel lets go when the torque reverses.

examples:
  - values: {drive: oldham}
    answers: {homokinetic: yes}
  - values: {drive: cardan}
    answers: {homokinetic: no}
