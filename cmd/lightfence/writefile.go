package main

import (
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
)

// writeFile replaces a file in one step, so that a failure leaves the old one as it was.
func writeFile(path string, data []byte) error {
	if stream := ownStream(path); stream != nil {
		_, err := stream.Write(data)
		return unwritable(path, err)
	}
	if isDevice(path) {
		return unwritable(path, os.WriteFile(path, data, 0o666))
	}
	draft, target, err := createDraft(path)
	if err != nil {
		return unwritable(path, err)
	}
	defer os.Remove(draft.Name())
	if _, err = draft.Write(data); err == nil {
		err = draft.Sync()
	}
	if closeErr := draft.Close(); err == nil {
		err = closeErr
	}
	if err == nil {
		err = os.Rename(draft.Name(), target)
	}
	return unwritable(path, err)
}

// checkWritable tries the first step of writeFile, and leaves nothing behind.
func checkWritable(path string) error {
	if ownStream(path) != nil || isDevice(path) {
		return nil
	}
	draft, _, err := createDraft(path)
	if err != nil {
		return unwritable(path, err)
	}
	return errors.Join(draft.Close(), os.Remove(draft.Name()))
}

// ownStream returns the standard output or error that a path such as /dev/stdout
// leads to. If that is redirected to a log, the log must not be replaced.
func ownStream(path string) *os.File {
	info, err := os.Stat(path)
	for _, stream := range []*os.File{os.Stdout, os.Stderr} {
		if own, ownErr := stream.Stat(); err == nil && ownErr == nil && os.SameFile(info, own) {
			return stream
		}
	}
	return nil
}

// isDevice reports whether the path is a device or a pipe, which must not be replaced.
func isDevice(path string) bool {
	info, err := os.Stat(path)
	return err == nil && !info.Mode().IsRegular() && !info.IsDir()
}

// createDraft opens a new file to take the place, and the permissions, of the file that the path leads to.
func createDraft(path string) (draft *os.File, target string, err error) {
	if target, err = filepath.EvalSymlinks(path); err != nil {
		target = path
	}
	old, err := os.Stat(target)
	switch {
	case err != nil && !errors.Is(err, fs.ErrNotExist):
		return nil, "", err
	case err == nil && old.IsDir():
		return nil, "", errors.New("it is a folder; name a file in it")
	case err == nil && old.Mode().Perm()&0o222 == 0:
		return nil, "", errors.New("it is read-only; name another file")
	}
	name := filepath.Join(filepath.Dir(target), ".lightfence-"+rand.Text())
	if draft, err = os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666); err == nil && old != nil {
		_ = draft.Chmod(old.Mode().Perm()) // some file systems have no permissions
	}
	return draft, target, err
}

func unwritable(path string, err error) error {
	switch {
	case err == nil:
		return nil
	case errors.Is(err, fs.ErrNotExist):
		return fmt.Errorf("cannot write %s: there is no folder %s; create it first", path, filepath.Dir(path))
	}
	return fmt.Errorf("cannot write %s: %w", path, cause(err))
}
