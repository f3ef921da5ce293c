#include "batch/store/file_lock.h"

#include <errno.h>
#include <fcntl.h>

FileLock file_lock(int descriptor) {
    struct flock whole_file = {.l_type = F_WRLCK, .l_whence = SEEK_SET};
    if (fcntl(descriptor, F_OFD_SETLK, &whole_file) == 0) {
        return FILE_LOCK_TAKEN;
    }
    return errno == EAGAIN || errno == EACCES ? FILE_LOCK_BUSY : FILE_LOCK_UNSUPPORTED;
}
