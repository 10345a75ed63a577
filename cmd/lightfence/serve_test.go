package main

import (
	"bufio"
	"context"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"
)

func builtSite(t *testing.T) string {
	dir := filepath.Join(t.TempDir(), "dist")
	for _, name := range []string{"index.html", "app.wasm", "app.js", "app.webmanifest", "docs/index.html", "icons/a.svg", ".git/config"} {
		save(t, filepath.Join(dir, name), "content of "+name)
	}
	return dir
}

func TestServe(t *testing.T) {
	dir := builtSite(t)
	t.Chdir(filepath.Dir(dir))
	ctx, stop := context.WithCancel(t.Context())
	printed, stdout := io.Pipe()
	status := make(chan int)
	go func() {
		result := run(ctx, []string{"serve", "--port", "0"}, &console{stdout: stdout, stderr: io.Discard})
		stdout.Close()
		status <- result
	}()
	url, _ := bufio.NewReader(printed).ReadString('\n')
	if !strings.HasPrefix(url, "http://127.0.0.1:") {
		t.Fatalf("the first line is %q", url)
	}
	expect := func(want string) {
		t.Helper()
		res, err := http.Get(strings.TrimSpace(url))
		must(t, err)
		defer res.Body.Close()
		if body, _ := io.ReadAll(res.Body); string(body) != want {
			t.Errorf("got %q, want %q", body, want)
		}
	}
	expect("content of index.html")
	must(t, os.RemoveAll(dir))
	save(t, filepath.Join(dir, "index.html"), "rebuilt")
	expect("rebuilt")

	stop()
	if got := <-status; got != exitDone {
		t.Errorf("status %d", got)
	}
}

func TestSite(t *testing.T) {
	dir := builtSite(t)
	outside := save(t, filepath.Join(dir, "..", "outside.txt"), "private")
	_ = os.Symlink(outside, filepath.Join(dir, "link.txt")) // not every system allows one
	for _, c := range []struct {
		method, path  string
		status        int
		header, value string
	}{
		{"GET", "/", 200, "Content-Type", "text/html; charset=utf-8"},
		{"GET", "/index.html", 200, "Cache-Control", "no-store"},
		{"GET", "/app.wasm?v=2", 200, "Content-Type", "application/wasm"},
		{"HEAD", "/app.js", 200, "Content-Type", "text/javascript; charset=utf-8"},
		{"GET", "/app.webmanifest", 200, "Content-Type", "application/manifest+json"},
		{"GET", "/docs?a=b", 302, "Location", "/docs/?a=b"},
		{"GET", "/docs/", 200, "Content-Length", "26"},
		{method: "GET", path: "/icons/", status: 404},
		{method: "GET", path: "/missing.js", status: 404},
		{method: "GET", path: "/.git/config", status: 404},
		{method: "GET", path: "/../outside.txt", status: 404},
		{method: "GET", path: "/link.txt", status: 404},
		{"POST", "/", 405, "Allow", "GET, HEAD"},
	} {
		req, res := httptest.NewRequest(c.method, c.path, nil), httptest.NewRecorder()
		req.Header.Set("If-Modified-Since", time.Now().Add(time.Hour).UTC().Format(http.TimeFormat))
		site(dir).ServeHTTP(res, req)
		if got := res.Header().Get(c.header); res.Code != c.status || got != c.value {
			t.Errorf("%s %s: status %d and %s %q, want %d and %q", c.method, c.path, res.Code, c.header, got, c.status, c.value)
		}
	}
}

func TestServeOnATakenPort(t *testing.T) {
	taken, err := net.Listen("tcp", "127.0.0.1:0")
	must(t, err)
	defer taken.Close()
	port := taken.Addr().(*net.TCPAddr).Port
	lightfence(t, "serve", builtSite(t), "--port", strconv.Itoa(port)).fails(exitFailed, "cannot listen", "--port 0")

	con := &console{stderr: io.Discard}
	listener, err := (&serveCommand{Host: "127.0.0.1"}).listen(con, port)
	must(t, err)
	defer listener.Close()
	if listener.Addr().(*net.TCPAddr).Port == port || len(con.notes) != 1 {
		t.Errorf("with the usual port taken, it listens on %v and warns of %q", listener.Addr(), con.notes)
	}
}

func TestServeWithoutAPage(t *testing.T) {
	lightfence(t, "serve", t.TempDir()).fails(exitFailed, "there is no index.html", "./build.sh")
}
