package watch

import (
	"errors"
	"os"
	"slices"

	"golang.org/x/sys/unix"
)

// beingWritten asks for a read lease, which the kernel refuses while any process, Samba included,
// has the file open for writing. It is false wherever that cannot be known: for another user's
// file without CAP_LEASE, and on network file systems, which refuse leases for other reasons.
func beingWritten(path string) bool {
	local := []uint32{unix.EXT4_SUPER_MAGIC, unix.XFS_SUPER_MAGIC, unix.BTRFS_SUPER_MAGIC, unix.TMPFS_MAGIC, unix.OVERLAYFS_SUPER_MAGIC}
	var system unix.Statfs_t
	if unix.Statfs(path, &system) != nil || !slices.Contains(local, uint32(system.Type)) {
		return false
	}
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer file.Close() // ends the lease
	_, err = unix.FcntlInt(file.Fd(), unix.F_SETLEASE, unix.F_RDLCK)
	return errors.Is(err, unix.EAGAIN)
}
