// Tell the LMS that the registration is over, so that it closes this frame or window.
const button = document.getElementById("close");
button.hidden = false;
button.addEventListener("click", () => {
  (window.opener ?? window.parent).postMessage({ subject: "org.imsglobal.lti.close" }, "*");
});
