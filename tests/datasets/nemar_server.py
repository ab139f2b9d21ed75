"""An HTTPS server on loopback that answers as NEMAR's client expects."""

import hashlib
import ipaddress
import json
import ssl
import threading
from contextlib import contextmanager, suppress
from datetime import UTC, datetime, timedelta
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec


class Handler(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True

    def do_GET(self):
        server = self.server
        dataset, _, rest = self.path[1:].partition("/")
        version, _, name = rest.partition("/")
        root = server.datasets.get(dataset)
        server.requests.append((name, self.headers["Range"]))
        if root is None:
            return self.answer(b'{"error": "Not found"}', 404)
        if not version:
            versions = [
                {"version": v, "manifest_url": f"{dataset}/{v}/manifest.json"}
                for v in server.versions
            ]
            index = {"dataset_id": dataset, "latest": server.versions[-1], "versions": versions}
            return self.answer(json.dumps(index).encode())
        if name == "manifest.json":
            files = sorted(path for path in root.rglob("*") if path.is_file())
            return self.answer(json.dumps([self.entry(file, root) for file in files]).encode())
        content = server.alter(name, (root / name).read_bytes())
        if content is None:
            return self.answer(b"", 410)
        first = int((self.headers["Range"] or "bytes=0-")[6:-1])
        return self.answer(
            content[first:], 206 if first else 200, server.stop_after.pop(name, None)
        )

    def entry(self, file, root):
        content = file.read_bytes()
        kind, hashed = "git", hashlib.sha1(b"blob %d\0" % len(content) + content)
        if file.suffix in (".bdf", ".edf"):
            kind, hashed = "sha256", hashlib.sha256(content)
        entry = {"path": file.relative_to(root).as_posix(), "size": len(content)}
        return self.server.describe(
            entry | {"checksum_algorithm": kind, "checksum": hashed.hexdigest()}
        )

    def answer(self, content, status=200, stop_after=None):
        self.send_response(status)
        self.send_header("Content-Length", str(len(content)))
        self.end_headers()
        with suppress(OSError):
            self.wfile.write(content[:stop_after])
        self.close_connection = stop_after is not None

    def log_message(self, *_):
        pass


def write_certificate(path):
    key, now = ec.generate_private_key(ec.SECP256R1()), datetime.now(UTC)
    name = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, "loopback")])
    address = x509.SubjectAlternativeName([x509.IPAddress(ipaddress.ip_address("127.0.0.1"))])
    certificate = (
        x509.CertificateBuilder(name, name, key.public_key(), 1)
        .not_valid_before(now - timedelta(days=1))
        .not_valid_after(now + timedelta(days=1))
        .add_extension(address, critical=False)
        .sign(key, hashes.SHA256())
    )
    pem, plain = serialization.Encoding.PEM, serialization.NoEncryption()
    secret = key.private_bytes(pem, serialization.PrivateFormat.PKCS8, plain)
    path.write_bytes(certificate.public_bytes(pem) + secret)
    return path


@contextmanager
def serving(datasets, certificate):
    """Serve folders by their identifiers. A client must have `certificate` as SSL_CERT_FILE."""
    server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(certificate)
    server.socket = context.wrap_socket(server.socket, server_side=True)
    server.url = f"https://127.0.0.1:{server.server_port}"
    server.datasets, server.versions, server.requests = datasets, ["v1.0.1"], []
    # Faults: a file's line in the list, its content, and the bytes after which its line drops once.
    server.describe, server.alter, server.stop_after = lambda own: own, lambda _, own: own, {}
    threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
    try:
        yield server
    finally:
        server.shutdown()
        server.server_close()
