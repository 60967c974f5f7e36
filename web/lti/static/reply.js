// Send the teacher's choice to the LMS. The LMS expects it in its own frame, so a tab that was
// opened from that frame, for want of cookies, hands the form back and closes.
const form = document.getElementById("reply");

function waitingFrame() {
  try {
    return window.opener?.document.getElementById("new-tab") ? window.opener.document : null;
  } catch {
    return null; // opened by another site
  }
}

const frame = waitingFrame();
if (frame) {
  frame.defaultView.addEventListener("pagehide", () => window.close());
  frame.body.appendChild(frame.importNode(form, true)).submit();
} else {
  form.submit();
}
