/* Exclusive locks on whole files. They hold across NFS, and between threads of one process, and
 * they end with the descriptor, so a process that is killed leaves none behind. */
#ifndef MAXNPV_BATCH_STORE_FILE_LOCK_H
#define MAXNPV_BATCH_STORE_FILE_LOCK_H

typedef enum {
    FILE_LOCK_TAKEN,
    FILE_LOCK_BUSY,
    FILE_LOCK_UNSUPPORTED /* as on cluster file systems that are mounted without locks */
} FileLock;

/* Does not wait. The descriptor must be open for writing. */
FileLock file_lock(int descriptor);

#endif
