//! Serving the site to this machine alone. It answers from memory, so no path can reach the disk.

use std::io::{self, BufRead, BufReader, Read, Write};
use std::net::{Ipv4Addr, TcpListener, TcpStream};
use std::thread;
use std::time::Duration;

use checks::Result;

use crate::site::Site;

const LONGEST_REQUEST: u64 = 64 * 1024;
/// Browsers open connections that they may never use.
const PATIENCE: Duration = Duration::from_secs(30);

pub(crate) struct Server {
    site: Site,
    listener: TcpListener,
}

impl Server {
    /// Port 0 is any that is free.
    pub(crate) fn bind(site: Site, port: u16) -> Result<Self> {
        let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, port))
            .map_err(|error| format!("cannot listen on port {port} ({error}); try --port"))?;
        Ok(Self { site, listener })
    }

    pub(crate) fn url(&self) -> Result<String> {
        Ok(format!("http://{}/", self.listener.local_addr()?))
    }

    /// Serves until the process ends.
    pub(crate) fn run(&self) {
        thread::scope(|scope| {
            for stream in self.listener.incoming().flatten() {
                // A browser that hangs up is no fault of ours.
                scope.spawn(move || _ = self.answer(&stream));
            }
        });
    }

    fn answer(&self, mut stream: &TcpStream) -> io::Result<()> {
        stream.set_read_timeout(Some(PATIENCE))?;
        let lines = BufReader::new(stream.take(LONGEST_REQUEST)).lines();
        let request: Vec<String> =
            lines.map_while(io::Result::ok).take_while(|line| !line.is_empty()).collect();
        let Some(first) = request.first() else { return Ok(()) };
        let mut words = first.split([' ', '?']);
        let (method, path) = (words.next().unwrap_or(""), words.next().unwrap_or(""));
        let name = if path == "/" { "index.html" } else { path.trim_start_matches('/') };
        let (status, media_type, body) = match (method, self.site.get(name)) {
            ("GET" | "HEAD", Some(file)) => ("200 OK", media_type(name), file),
            ("GET" | "HEAD", None) => ("404 Not Found", "text/plain", &b"not found\n"[..]),
            _ => ("501 Not Implemented", "text/plain", &b"only GET and HEAD\n"[..]),
        };
        let head = format!(
            "HTTP/1.1 {status}\r\nContent-Type: {media_type}\r\nContent-Length: {}\r\n\
             Cache-Control: no-cache\r\nConnection: close\r\n\r\n",
            body.len()
        );
        stream.write_all(head.as_bytes())?;
        stream.write_all(if method == "HEAD" { &[] } else { body })
    }
}

fn media_type(name: &str) -> &'static str {
    match name.rsplit('.').next() {
        Some("html") => "text/html; charset=utf-8",
        Some("css") => "text/css; charset=utf-8",
        Some("js") => "text/javascript; charset=utf-8",
        Some("svg") => "image/svg+xml",
        Some("wasm") => "application/wasm",
        _ => "application/octet-stream",
    }
}
