"""The signed reply that turns a teacher's choice into an activity of the LMS."""

from typing import Any, cast

from pylti1p3.deep_link import DeepLink
from pylti1p3.deep_link_resource import DeepLinkResource

from ..db.models import Assignment, new_key
from .columns import MAX_TITLE, column_for
from .messages import COURSE_START, LaunchMessage
from .models import Platform
from .platforms import registration_of
from .services import lifetime


def signed_choice(
    platform: Platform,
    message: LaunchMessage,
    assignment: Assignment,
    offer_key: str,
    launch_url: str,
) -> str:
    """The token that tells the LMS which TD was chosen, and its column."""
    item = DeepLinkResource().set_title(assignment.title[:MAX_TITLE]).set_url(launch_url)
    item.set_custom_params({"td": offer_key, **COURSE_START})
    column = column_for(assignment.id, assignment.title, assignment.scale)
    item.set_lineitem(column.set_tag(offer_key))  # by which `choices` finds the activity
    settings = cast(Any, {"data": message.return_data})
    reply = DeepLink(registration_of(platform), message.deployment, settings)
    # The library writes a null for absent data, and this machine's MAC address in its nonce.
    claims = {name: v for name, v in reply.get_message_jwt([item]).items() if v is not None}
    return str(reply.encode_jwt(claims | lifetime() | {"nonce": new_key()}))  # type: ignore[no-untyped-call]
