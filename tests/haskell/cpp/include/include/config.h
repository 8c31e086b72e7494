#ifndef CONFIG_H
#define CONFIG_H
/* Sizes, in cells. */
#define WIDTH 80
#include "more.h"
included :: Int
included = WIDTH * HEIGHT
#endif
