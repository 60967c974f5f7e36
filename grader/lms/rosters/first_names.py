"""Common first names, to tell `Valmont Zoé` from `Zoé Valmont` over a whole list.

Those that are as common as last names (Martin, Thomas, Simon) are left out: they prove nothing.
"""

_NAMES = """
aaron abdel ada adam adele adrien agathe ahmed aicha alain alan alex alexandra alexandre alexia
alexis alice alicia aline amandine ambre amelie amina amine anais anna anne anthony antoine antonin
apolline arthur audrey aurelie aurelien aurore axel aya ayoub aymeric baptiste bastien benjamin
bilal bob bruno bryan camille capucine carla carlos caroline catherine cecile cedric celia celine
charlie charlotte chloe christophe claire clara clemence coline constance corentin cyril damien
diane diego dorian dylan eden elea elena eleonore eliott elisa elise elodie eloi eloise elsa emile
emilie emilien emily emma enzo eric erwan esteban estelle ethan eva evan eve fabien fanny farah
fatima fatou felix florent florian francois gabin gabriel gael gaelle gaetan gaspard grace gregoire
guilhem guillaume hamza hannah helene heloise hugo ibrahim ilyes imane ines iris isabelle ismael
jack jade jane jean jeanne jennifer jeremy jessica john jonathan jose josephine juan jules julia
julie julien juliette justine karim kenza kevin killian kylian laetitia laura laure lea leila lena
leo leonie liam lila lilian lilou lina lisa lise loic lola lou louane louis louise louna luc lucas
lucie lucile ludovic luna lydia mael maelle maelys maeva malo mamadou manon marc margaux margot
maria mariam marie marine marius mary matheo mathias mathilde mathis matteo matthieu maud maxence
maxime maya mehdi melanie melissa mia michael mila mohamed mohammed morgane myriam nadia nael
nathalie nathan nina ninon noa noah noe noemie nolan nora nour oceane olivia omar ophelie oscar
pablo patrick paul pauline peter philippe pierre quentin rachel raphael rayan remi romain romane
ronan sabrina sacha salma salome sami samir samuel sandra sara sarah sebastien sofia sofiane solene
sophie stephane sylvain tanguy theo theophile thibault thibaut tiago timeo timothee titouan tom
tristan ugo valentin valentine victoire victor victoria william xavier yacine yanis yann yasmine
yassine yoann younes youssef yves zelie zoe
"""

FIRST_NAMES = frozenset(_NAMES.split())
