"""The one list of the kinds of model."""

from grader.mechanics.beam import Beam
from grader.mechanics.contact import Contact
from grader.mechanics.equilibrium import Equilibrium
from grader.mechanics.model import Model

MODELS: tuple[type[Model], ...] = (Contact, Equilibrium, Beam)
