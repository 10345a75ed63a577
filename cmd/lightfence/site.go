package main

import (
	"net/http"
	"os"
	"path"
	"path/filepath"
	"strings"
	"time"
)

const indexFile = "index.html"

// contentTypes overrules the system's table, which on Windows can call a script plain text.
var contentTypes = map[string]string{
	".css":         "text/css; charset=utf-8",
	".html":        "text/html; charset=utf-8",
	".ico":         "image/x-icon",
	".js":          "text/javascript; charset=utf-8",
	".json":        "application/json",
	".mjs":         "text/javascript; charset=utf-8",
	".png":         "image/png",
	".svg":         "image/svg+xml",
	".wasm":        "application/wasm",
	".webmanifest": "application/manifest+json",
}

// site serves the files in a folder, except hidden ones and links that lead out of it.
// It opens the folder anew for each request, since a build replaces it.
type site string

func (dir site) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	w.Header().Set("Cache-Control", "no-store")
	if r.Method != http.MethodGet && r.Method != http.MethodHead {
		w.Header().Set("Allow", "GET, HEAD")
		http.Error(w, "405 method not allowed", http.StatusMethodNotAllowed)
		return
	}
	name := path.Clean("/" + r.URL.Path)
	if strings.HasSuffix(r.URL.Path, "/") {
		name = path.Join(name, indexFile)
	}
	if strings.Contains(name, "/.") || strings.Contains(name, `\`) {
		http.NotFound(w, r)
		return
	}
	file, err := os.OpenInRoot(string(dir), filepath.FromSlash("."+name))
	if err != nil {
		http.NotFound(w, r)
		return
	}
	defer file.Close()
	if info, err := file.Stat(); err == nil && info.IsDir() {
		folder := *r.URL
		folder.Path = strings.TrimSuffix(name, "/") + "/"
		http.Redirect(w, r, folder.RequestURI(), http.StatusFound)
		return
	}
	if contentType, ok := contentTypes[strings.ToLower(path.Ext(name))]; ok {
		w.Header().Set("Content-Type", contentType)
	}
	// Without a date nothing is answered "not modified", even after two builds in one second.
	http.ServeContent(w, r, name, time.Time{}, file)
}
