// Stands in for the kernel's I2C and SPI devices when it is loaded as libc.so, and for libgpiod 2 as libgpiod.so.3.
// Each open device is a connection to the test's socket, where emulated chips answer. See KernelStandIn.cs.
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <linux/spi/spidev.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/un.h>

#define REAL(name) ((int (*)())dlsym(RTLD_NEXT, name))
#define MAX_FILES 4096

static char is_device[MAX_FILES];

// Sends a request and its bytes; the answer is an errno and then, if that is 0, the bytes read.
static int ask(int fd, int kind, int value, const void *out, int out_length, void *in, int in_length)
{
    int32_t header[] = {kind, value, out_length, in_length}, error = EIO;
    send(fd, header, sizeof header, MSG_NOSIGNAL);
    if (out_length > 0) {
        send(fd, out, out_length, MSG_NOSIGNAL);
    }
    while (recv(fd, &error, sizeof error, MSG_WAITALL) < 0 && errno == EINTR) {
    }
    while (error == 0 && in_length > 0 && recv(fd, in, in_length, MSG_WAITALL) < 0 && errno == EINTR) {
    }
    errno = error;
    return error ? -1 : 0;
}

static int open_device(const char *path)
{
    struct sockaddr_un address = {.sun_family = AF_UNIX};
    strncpy(address.sun_path, getenv("STAND_IN_SOCKET"), sizeof address.sun_path - 1);
    int fd = socket(AF_UNIX, SOCK_STREAM, 0);
    if (connect(fd, (struct sockaddr *)&address, sizeof address) < 0 || ask(fd, 'o', 0, path, strlen(path), NULL, 0) < 0) {
        int error = errno;
        REAL("close")(fd);
        errno = error;
        return -1;
    }
    is_device[fd % MAX_FILES] = 1;
    return fd;
}

int open(const char *path, int flags, int mode)
{
    int is_ours = !strncmp(path, "/dev/i2c", 8) || !strncmp(path, "/dev/spi", 8) || !strncmp(path, "/dev/gpio", 9);
    return is_ours ? open_device(path) : REAL("open")(path, flags, mode);
}

int close(int fd)
{
    is_device[(unsigned)fd % MAX_FILES] = 0;
    return REAL("close")(fd);
}

int ioctl(int fd, unsigned request, void *argument)
{
    if (!is_device[(unsigned)fd % MAX_FILES]) {
        return REAL("ioctl")(fd, (unsigned long)request, argument);
    }
    switch (request) {
    case I2C_FUNCS:
        *(unsigned long *)argument = I2C_FUNC_I2C;
        return 0;
    case I2C_RDWR: {
        struct i2c_rdwr_ioctl_data *data = argument;
        struct i2c_msg *first = data->msgs, *second = data->nmsgs == 2 ? first + 1 : NULL;
        if ((first->flags & I2C_M_RD) || data->nmsgs > 2 || (second && (!(second->flags & I2C_M_RD) || second->addr != first->addr))) {
            break;
        }
        return ask(fd, 'i', first->addr, first->buf, first->len, second ? second->buf : NULL, second ? second->len : 0) ?: (int)data->nmsgs;
    }
    case SPI_IOC_WR_MODE:
        return ask(fd, 'm', *(uint8_t *)argument, NULL, 0, NULL, 0);
    case SPI_IOC_WR_BITS_PER_WORD:
    case SPI_IOC_WR_MAX_SPEED_HZ:
        return 0;
    case SPI_IOC_MESSAGE(1): {
        struct spi_ioc_transfer *t = argument;
        return ask(fd, 's', t->speed_hz, (void *)t->tx_buf, t->len, (void *)t->rx_buf, t->rx_buf ? t->len : 0) ?: (int)t->len;
    }
    }
    errno = EINVAL;
    return -1;
}

// One structure serves for each of libgpiod's objects. A request holds one line, which is an output from the start.
struct gpiod { int fd; unsigned line; };
enum { OUTPUT = 3 };

static struct gpiod *make(int fd)
{
    struct gpiod *made = calloc(1, sizeof *made);
    made->fd = fd;
    return made;
}

struct gpiod *gpiod_chip_open(const char *path)
{
    int fd = open_device(path);
    return fd < 0 ? NULL : make(fd);
}

struct gpiod *gpiod_chip_request_lines(struct gpiod *chip) { return make(chip->fd); }
int gpiod_line_request_set_value(struct gpiod *request, unsigned line, int value) { return ask(request->fd, value ? 'h' : 'l', line, NULL, 0, NULL, 0); }
int gpiod_line_config_add_line_settings(struct gpiod *config, unsigned *lines) { return config->line = lines[0], 0; }
size_t gpiod_line_config_get_configured_offsets(struct gpiod *config, unsigned *lines) { return lines[0] = config->line, 1; }

#define MAKES(name) struct gpiod *gpiod_##name(void) { return make(-1); }
#define GIVES(name, value) long gpiod_##name(void) { return value; }
#define FREES(name) void gpiod_##name(struct gpiod *made) { free(made); }
MAKES(chip_get_line_info) MAKES(line_config_new) MAKES(line_config_get_line_settings) MAKES(request_config_new)
MAKES(line_settings_new) MAKES(line_settings_copy)
GIVES(line_info_get_direction, OUTPUT) GIVES(line_settings_get_direction, OUTPUT) GIVES(line_config_get_num_configured_offsets, 1)
GIVES(line_settings_set_direction, 0) GIVES(line_settings_set_output_value, 0) GIVES(line_settings_set_edge_detection, 0)
GIVES(line_config_reset, 0) GIVES(line_request_reconfigure_lines, 0) GIVES(request_config_set_consumer, 0)
FREES(chip_close) FREES(line_config_free) FREES(line_info_free) FREES(line_request_release) FREES(line_settings_free) FREES(request_config_free)
