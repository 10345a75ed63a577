package main

import (
	"context"
	"errors"
	"fmt"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"strconv"
	"time"
)

const defaultPort = 8080

type serveCommand struct {
	Dir  string `arg:"" optional:"" default:"dist" help:"The folder with index.html (default dist)."`
	Port *int   `min:"0" max:"65535" placeholder:"N" help:"The port; 0 picks a free one (default 8080, or a free one if that is taken)."`
	Host string `default:"127.0.0.1" placeholder:"ADDRESS" help:"The address to listen on (default 127.0.0.1, which only this machine reaches)."`
}

func (*serveCommand) Help() string {
	return `Serves a folder until Ctrl-C, and prints its URL. "./build.sh" writes the page to dist.

Example:

	lightfence serve dist --port 9000`
}

type serveReport struct {
	URL string `json:"url"`
}

func (c *serveCommand) Run(ctx context.Context, con *console) error {
	if c.Host == "" {
		return usageError{errors.New("--host is empty; give an address, such as 0.0.0.0 for all of this machine's")}
	}
	if info, err := os.Stat(filepath.Join(c.Dir, indexFile)); err != nil || info.IsDir() {
		return fmt.Errorf(`there is no %s in %s; run "./build.sh" in a clone to build the page into dist, or name the folder that holds it`, indexFile, c.Dir)
	}
	listener, err := c.listen(con, defaultPort)
	if err != nil {
		return err
	}
	ctx, release := interruptible(ctx)
	defer release()
	server := &http.Server{Handler: site(c.Dir), ReadHeaderTimeout: 10 * time.Second}
	defer context.AfterFunc(ctx, func() { server.Close() })()

	address := *listener.Addr().(*net.TCPAddr)
	if !address.IP.IsLoopback() {
		con.warn("Other machines can read every file in " + c.Dir + ".")
	}
	if address.IP.IsUnspecified() {
		address.IP = net.IPv4(127, 0, 0, 1)
	}
	if url := "http://" + address.String() + "/"; con.json {
		err = con.printJSON(serveReport{url})
	} else {
		con.println(url)
	}
	if con.stderrColumns > 0 {
		con.remark("Serving " + c.Dir + "; Ctrl-C stops.")
	}
	if serveErr := server.Serve(listener); !errors.Is(serveErr, http.ErrServerClosed) {
		return serveErr
	}
	return err
}

// listen takes the user's port or fails. Without one it takes the usual port, or else any.
func (c *serveCommand) listen(con *console, port int) (net.Listener, error) {
	on := func(port int) (net.Listener, error) {
		return net.Listen("tcp", net.JoinHostPort(c.Host, strconv.Itoa(port)))
	}
	if c.Port != nil {
		port = *c.Port
	}
	listener, err := on(port)
	if err != nil && c.Port == nil {
		if listener, err = on(0); err == nil {
			con.warn(fmt.Sprintf("Port %d is taken, so a free one is used.", port))
		}
	}
	if err != nil {
		return nil, fmt.Errorf("cannot listen on %s, port %d: %w; check --host, or use --port 0 for a free port", c.Host, port, cause(err))
	}
	return listener, nil
}
