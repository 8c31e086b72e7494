-- An embedded assembler whose forward labels are tied with MonadFix, and an emulator for its 8-bit machine.
{-# LANGUAGE BinaryLiterals #-}
{-# LANGUAGE GeneralizedNewtypeDeriving #-}
{-# LANGUAGE MultiWayIf #-}
{-# LANGUAGE NumericUnderscores #-}
{-# LANGUAGE PatternSynonyms #-}
{-# LANGUAGE RecursiveDo #-}
{-# LANGUAGE ScopedTypeVariables #-}
{-# LANGUAGE ViewPatterns #-}
module Main (main) where

import Control.Exception
import Control.Monad.Fix
import Control.Monad.RWS.Lazy
import Data.Array.IO
import Data.Array.Unboxed
import Data.Bits
import Data.Char (chr, isPrint, ord)
import Data.IORef
import Data.Int (Int8)
import Data.List (unfoldr)
import Data.Word
import Text.Printf

newtype Reg = Reg Word8 deriving (Eq, Ord, Ix, Enum)

pattern A, B, C, D :: Reg
pattern A = Reg 0
pattern B = Reg 1
pattern C = Reg 2
pattern D = Reg 3
{-# COMPLETE A, B, C, D #-}

instance Show Reg where
  show A = "a"
  show B = "b"
  show C = "c"
  show D = "d"

data Op = HALT | SET | LOAD | STORE | ADD | SUB | DIV | INC | JNZ | JMP | CALL | RET | PUT | MOV
  deriving (Eq, Show, Enum, Bounded)

-- | The first byte of an instruction.
pattern Code :: Op -> Reg -> Reg -> Word8
pattern Code op r s <- (split -> (op, r, s))
  where
    Code op (Reg r) (Reg s) = fromIntegral (fromEnum op) `shiftL` 4 .|. r `shiftL` 2 .|. s

split :: Word8 -> (Op, Reg, Reg)
split w = (toEnum (fromIntegral (w `shiftR` 4)), Reg ((w .&. 0b0000_1100) `shiftR` 2), Reg (w .&. 0b0000_0011))

-- The assembler ---------------------------------------------------------------

newtype Asm a = Asm (RWS () ([Word8], [(Word8, String)]) Word8 a)
  deriving (Functor, Applicative, Monad, MonadFix)

bytes :: [Word8] -> Asm ()
bytes bs = Asm $ tell (bs, []) >> modify (+ fromIntegral (length bs))

label :: String -> Asm Word8
label name = Asm $ do
  here <- get
  here <$ tell ([], [(here, name)])

op2 :: Op -> Reg -> Reg -> Asm ()
op2 op r s = bytes [Code op r s]

set :: Reg -> Word8 -> Asm ()
set r n = bytes [Code SET r A, n]

inc, out :: Reg -> Asm ()
inc r = op2 INC r A
out r = op2 PUT r A

call :: Word8 -> Asm ()
call target = bytes [Code CALL A A, target]

-- | Jumps are relative to the next instruction.
branch :: Op -> Reg -> Word8 -> Asm ()
branch op r target = void . mfix $ \next -> bytes [Code op r A, target - next] >> Asm get

while :: Reg -> Asm () -> Asm ()
while r body = do
  rec branch JMP A test
      top <- Asm get
      body
      test <- Asm get
  branch JNZ r top

program :: Asm ()
program = mdo
  _ <- label "start"
  set B greeting
  call puts
  set C 1 >> set D 1
  replicateM_ 3 $ op2 ADD C D >> op2 ADD D C
  set B answer
  forM_ [C, D] $ \r -> do
    set A 10 >> op2 DIV r A
    forM_ [r, A] $ \digit -> op2 STORE digit B >> inc B
    inc B
  set B answer
  call digits
  set A 0 >> op2 DIV D A
  op2 HALT A A

  puts <- label "puts"
  op2 LOAD A B
  while A $ out A >> inc B >> op2 LOAD A B
  op2 RET A A

  digits <- label "digits"
  set D 6
  while D $ do
    op2 LOAD A B >> set C 0x30 >> op2 ADD A C >> out A
    inc B >> set C 1 >> op2 SUB D C
  op2 RET A A

  greeting <- label "greeting"
  bytes (map (fromIntegral . ord) "Fibonacci: \0")
  answer <- label "answer"
  bytes [0, 0, 0xFC, 0, 0, 0xDA]

-- The machine -----------------------------------------------------------------

emulate :: UArray Word8 Word8 -> IO ()
emulate image = do
  memory :: IOUArray Word8 Word8 <- thaw image
  regs :: IOUArray Reg Word8 <- newArray (A, D) 0
  cycles <- newIORef (0 :: Int)
  let run stack pc = do
        modifyIORef' cycles succ
        Code op r s <- readArray memory pc
        [x, y] <- mapM (readArray regs) [r, s]
        let operand = readArray memory (pc + 1)
            result v = writeArray regs r v >> run stack (pc + 1)
            jump taken = do
              offset :: Int8 <- fromIntegral <$> operand
              run stack (pc + 2 + if taken then fromIntegral offset else 0)
        case op of
          HALT -> return ()
          SET -> operand >>= writeArray regs r >> run stack (pc + 2)
          LOAD -> readArray memory y >>= result
          STORE -> writeArray memory y x >> result x
          ADD -> result (x + y)
          SUB -> result (x - y)
          DIV -> let (q, m) = x `divMod` y in writeArray regs s m >> result q
          INC -> result (x + 1)
          MOV -> result y
          JNZ -> jump (x /= 0)
          JMP -> jump True
          CALL -> operand >>= run (pc + 2 : stack)
          RET | back : rest <- stack -> run rest back
              | otherwise -> throwIO (IndexOutOfBounds "return stack")
          PUT -> putChar (chr (fromIntegral x)) >> result x
  run [] 0 `catches`
    [ Handler $ \(e :: ArithException) -> putStrLn ("trap: " ++ show e)
    , Handler $ \(e :: ArrayException) -> putStrLn ("trap: " ++ show e) ]
  final <- getAssocs regs
  printf "%s after %d cycles\n" (show final) =<< readIORef cycles

hexdump :: [Word8] -> IO ()
hexdump = zipWithM_ line [0 :: Word16, 16 ..] . unfoldr (\bs -> splitAt 16 bs <$ guard (not (null bs)))
  where
    line at bs = printf "%04X  %-48s|%s|\n" at (concatMap (printf "%02x ") bs :: String) (map glyph bs)
    glyph (chr . fromIntegral -> c) = if | c > '~' -> '?' | isPrint c -> c | otherwise -> '.'

main :: IO ()
main = do
  let Asm body = program
      (size, (code, symbols)) = execRWS body () 0
  hexdump code
  forM_ symbols $ \(at, name) -> printf "%-9s%#04x\n" name at
  emulate (listArray (0, size - 1) code)
  emulate (listArray (0, 1) [Code INC C A, Code RET A A])
  print (rotateL size 3, popCount size, byteSwap16 (fromIntegral size), take 5 (fix ((1 :) . map (* 7)) :: [Word8]))
