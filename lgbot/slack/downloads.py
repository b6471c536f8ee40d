"""Fetches a file that a user shared. The token goes to Slack's file hosts and nowhere else."""

import re
from urllib.parse import urlsplit

from slack_sdk import WebClient

from lgbot.bom.sheets import MOST_BYTES
from lgbot.context import Upload
from lgbot.errors import UserError
from lgbot.slack.places import Payload
from lgbot.slack.web import FAULTS, Refused, fetch, reason_for

LARGEST_FILE_MB = MOST_BYTES // 2**20
_FILE_HOSTS = ("files.slack.com", "files-origin.slack.com", "files.slack-gov.com")
_WEB_PAGE = re.compile(rb"\s*<(!doctype html|html)", re.IGNORECASE)
_SENT_TO_SIGN_IN = (301, 302, 303, 307, 308, 401, 403)
_LONGEST_NAME = 100


def download(client: WebClient, file: Payload) -> Upload:
    """Raises a `UserError` that says why not."""
    try:
        if not _address(file):
            # A file from another workspace arrives as a stub.
            file = client.files_info(file=file.get("id", ""))["file"]
        return _download(client, file)
    except FAULTS as fault:
        reason = reason_for(fault)
        sign_in = isinstance(fault, Refused) and fault.status in _SENT_TO_SIGN_IN
        key = "login-page" if sign_in or reason == "missing_scope" else "not-downloaded"
        raise _error(key, file, reason=reason) from None


def name_of(file: Payload) -> str:
    return str(file.get("name") or file.get("id"))[-_LONGEST_NAME:]


def may_have_token(url: str, api_url: str) -> bool:
    try:
        wanted, configured = urlsplit(url), urlsplit(api_url)
    except ValueError:
        return False
    origins = [configured[:2], *(("https", host) for host in _FILE_HOSTS)]
    return url.isascii() and url.isprintable() and wanted[:2] in origins


def _download(client: WebClient, file: Payload) -> Upload:
    if (file.get("size") or 0) > MOST_BYTES:
        raise _too_large(file)
    if not may_have_token(_address(file), client.base_url):
        raise _error("elsewhere", file)
    headers = {"Authorization": f"Bearer {client.token}"}
    content_type, data = fetch(_address(file), None, headers, MOST_BYTES + 1)
    if len(data) > MOST_BYTES:
        raise _too_large(file)
    # Some business systems do export a web page, and call it .xls.
    may_be_page = name_of(file).lower().endswith((".xls", ".htm", ".html"))
    is_page = content_type == "text/html" or _WEB_PAGE.match(data)
    if is_page and not (may_be_page and len(data) == file.get("size")):
        raise _error("login-page", file)
    return Upload(name_of(file), data)


def _address(file: Payload) -> str:
    return str(file.get("url_private_download") or file.get("url_private") or "")


def _too_large(file: Payload) -> UserError:
    return UserError("too-large", "slack.files.too-large", name=name_of(file), most=LARGEST_FILE_MB)


def _error(key: str, file: Payload, **values: str) -> UserError:
    message = f"slack.files.{key}"
    return UserError(
        "bad-input", message, suggestions=(), argument=None, name=name_of(file), **values
    )
