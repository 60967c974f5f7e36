"""The one list of the kinds of model."""

from grader.mechanics.beam import Beam
from grader.mechanics.chain import Chain
from grader.mechanics.contact import Contact
from grader.mechanics.equilibrium import Equilibrium
from grader.mechanics.model import Model
from grader.mechanics.statics import Statics

MODELS: tuple[type[Model], ...] = (Contact, Equilibrium, Statics, Chain, Beam)
