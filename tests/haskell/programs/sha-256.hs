-- SHA-256 and CRC-32 on fixed-size words, with their constants computed from first principles.
import Data.Array
import Data.Bits
import Data.Char (ord)
import Data.List (foldl', zipWith4)
import Data.Word
import Numeric (showHex)

data State = State !Word32 !Word32 !Word32 !Word32 !Word32 !Word32 !Word32 !Word32

primes :: [Integer]
primes = sieve [2 ..] where sieve (p : ns) = p : sieve [n | n <- ns, n `rem` p /= 0]

-- | The first 32 bits after the point of a root.
rootBits :: Double -> Integer -> Word32
rootBits degree p = fromInteger (floor (fromInteger p ** recip degree * 2 ^ 32))

roundConstants :: [Word32]
roundConstants = map (rootBits 3) (take 64 primes)

chunks :: Int -> [a] -> [[a]]
chunks n = takeWhile (not . null) . map (take n) . iterate (drop n)

pad :: [Word8] -> [Word8]
pad bytes = bytes ++ 0x80 : replicate ((55 - size) `mod` 64) 0 ++ [fromIntegral (bits `shiftR` s) | s <- [56, 48 .. 0]]
  where size = length bytes
        bits = 8 * fromIntegral size :: Word64

schedule :: [Word8] -> [Word32]
schedule block = ws
  where
    ws = map bigEndian (chunks 4 block) ++ zipWith4 next ws (drop 1 ws) (drop 9 ws) (drop 14 ws)
    bigEndian = foldl' (\w b -> w `shiftL` 8 .|. fromIntegral b) 0
    next a b c d = a + mix 7 18 3 b + c + mix 17 19 10 d
    mix i j k w = rotateR w i `xor` rotateR w j `xor` shiftR w k

compress :: [Word32] -> [Word8] -> [Word32]
compress hash block = zipWith (+) hash (toList (foldl' step (fromList hash) inputs))
  where
    inputs = zipWith (+) roundConstants (schedule block)
    fromList [a, b, c, d, e, f, g, h] = State a b c d e f g h
    toList (State a b c d e f g h) = [a, b, c, d, e, f, g, h]
    spin w = foldr1 xor . map (rotateR w)
    step (State a b c d e f g h) w = State (t + u) a b c (d + t) e f g
      where t = h + spin e [6, 11, 25] + (e .&. f `xor` complement e .&. g) + w
            u = spin a [2, 13, 22] + (a .&. b `xor` a .&. c `xor` b .&. c)

sha256 :: [Word8] -> String
sha256 = concatMap hex . foldl' compress (map (rootBits 2) (take 8 primes)) . chunks 64 . pad

crc32 :: [Word8] -> Word32
crc32 = complement . foldl' (\crc b -> table ! (fromIntegral crc `xor` b) `xor` crc `shiftR` 8) maxBound
  where
    table = listArray (0, 255) [iterate halve n !! 8 | n <- [0 ..]] :: Array Word8 Word32
    halve w = if odd w then 0xEDB88320 `xor` w `shiftR` 1 else w `shiftR` 1

hex :: Word32 -> String
hex w = reverse (take 8 (reverse (showHex w "") ++ repeat '0'))

main :: IO ()
main = mapM_ (report . map (fromIntegral . ord)) ["abc", concat (replicate 7 "123456789")]
  where report bytes = putStrLn (sha256 bytes ++ " " ++ hex (crc32 bytes))
