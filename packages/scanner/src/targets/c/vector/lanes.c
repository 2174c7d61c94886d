/* Runs of one class of characters are scanned a block at a time. A test of a block gives a mask,
   and yyFirstIn and yyFirstOut give its first lane that is set or clear, or else yyLANES. */
#if defined(ELLKIT_NO_SIMD)
#elif defined(__SSE2__) && defined(__GNUC__)
#include <emmintrin.h>
#define yyLANES 16
typedef __m128i yyBlock;
#define yyLoad(p) _mm_loadu_si128((const __m128i *)(const void *)(p))
#define yyAll(byte) _mm_set1_epi8((char)(byte))
#define yyEither(a, b) _mm_or_si128(a, b)
#define yyEqual(block, byte) _mm_cmpeq_epi8(block, yyAll(byte))
/* The comparison is signed, so the range is moved to the top of the signed values. */
#define yyWithin(block, low, high) \
  _mm_cmpgt_epi8(_mm_add_epi8(block, yyAll(127 - (high))), yyAll(126 - (high) + (low)))
#define yyFirstIn(mask) (unsigned)__builtin_ctz((unsigned)_mm_movemask_epi8(mask) | 0x10000)
#define yyFirstOut(mask) (unsigned)__builtin_ctz(~(unsigned)_mm_movemask_epi8(mask))
#elif defined(__ARM_NEON) && defined(__GNUC__) && !defined(__ARM_BIG_ENDIAN)
#include <arm_neon.h>
#define yyLANES 16
typedef uint8x16_t yyBlock;
#define yyLoad(p) vld1q_u8(p)
#define yyAll(byte) vdupq_n_u8(byte)
#define yyEither(a, b) vorrq_u8(a, b)
#define yyEqual(block, byte) vceqq_u8(block, yyAll(byte))
#define yyWithin(block, low, high) vcleq_u8(vsubq_u8(block, yyAll(low)), yyAll((high) - (low)))
#define yyFirstOut(mask) yyFirstIn(vmvnq_u8(mask))
static inline unsigned yyFirstIn(yyBlock mask) {
  /* Narrowing leaves four bits of each lane. */
  uint8x8_t narrow = vshrn_n_u16(vreinterpretq_u16_u8(mask), 4);
  uint64_t bits = vget_lane_u64(vreinterpret_u64_u8(narrow), 0);
  return bits ? (unsigned)__builtin_ctzll(bits) / 4 : yyLANES;
}
#else
/* Eight bytes in a word. A mask has the top bit of each lane. */
#include <stdint.h>
#define yyLANES 8
typedef uint64_t yyBlock;
#define yyAll(byte) ((yyBlock)0x0101010101010101 * (byte))
#define yyEither(a, b) ((a) | (b))
#define yyEqual(block, byte) yyWithin(block, byte, byte)
#define yyFirstOut(mask) yyFirstIn((mask) ^ yyAll(0x80))
/* The first byte is the lowest on every machine. Compilers make one load of this. */
static inline yyBlock yyLoad(const yyByte *p) {
  return (yyBlock)p[0] | (yyBlock)p[1] << 8 | (yyBlock)p[2] << 16 | (yyBlock)p[3] << 24 |
         (yyBlock)p[4] << 32 | (yyBlock)p[5] << 40 | (yyBlock)p[6] << 48 | (yyBlock)p[7] << 56;
}
/* The range is in ASCII. Without their top bits, no lane carries into the next. */
static inline yyBlock yyWithin(yyBlock block, unsigned low, unsigned high) {
  yyBlock seven = block & yyAll(0x7F);
  return (seven + yyAll(0x80 - low)) & ~(seven + yyAll(0x7F - high)) & ~block & yyAll(0x80);
}
/* The product has the number of the lowest lane in its top byte. */
static inline unsigned yyFirstIn(yyBlock mask) {
  return mask ? (unsigned)(((mask & (0 - mask)) >> 7) * 0x0001020304050607 >> 56) : yyLANES;
}
#endif

/* The body of a function that steps over blocks until `stop` finds a lane. The last bytes of the
   text, which fill no block, are left to the caller's plain loop. */
#ifdef yyLANES
#define yySKIP_UNTIL(stop) \
  for (; end - p >= yyLANES; p += yyLANES) { \
    yyBlock block = yyLoad(p); \
    unsigned lane = stop; \
    if (lane < yyLANES) return p + lane; \
  } \
  return p
#else
#define yySKIP_UNTIL(stop) return (void)end, p
#endif
