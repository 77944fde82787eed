{-# LANGUAGE CPP #-}

-- | Evaluating a value all the way.
module Control.DeepSeq (NFData (..), deepseq, force, ($!!), (<$!!>), rwhnf) where

import Control.Applicative
import Data.Complex
import Data.Functor.Identity
import Data.Monoid
import Data.Ord
import Data.Proxy
import qualified Data.Semigroup as Semigroup
import Data.Void
import Whittle.Array.Boxed
import Whittle.Exception (ExitCode (..))
import Whittle.Real
import Whittle.ST
import Whittle.Sized
import Whittle.Types

infixr 0 $!!
infixl 4 <$!!>

class NFData a where
  rnf :: a -> ()

rwhnf :: a -> ()
rwhnf x = x `seq` ()
{-# INLINE rwhnf #-}

deepseq :: NFData a => a -> b -> b
deepseq x result = rnf x `seq` result

force :: NFData a => a -> a
force x = x `deepseq` x

($!!) :: NFData a => (a -> b) -> a -> b
f $!! x = x `deepseq` f x

(<$!!>) :: (Monad m, NFData b) => (a -> b) -> m a -> m b
f <$!!> action = action >>= \x -> return $!! f x

#define FLAT(Type) instance NFData Type where rnf = rwhnf

FLAT(())
FLAT(Bool)
FLAT(Ordering)
FLAT(Char)
FLAT(Int)
FLAT(Int8)
FLAT(Int16)
FLAT(Int32)
FLAT(Int64)
FLAT(Word)
FLAT(Word8)
FLAT(Word16)
FLAT(Word32)
FLAT(Word64)
FLAT(Integer)
FLAT(Float)
FLAT(Double)
FLAT(All)
FLAT(Any)
FLAT(Void)
FLAT((Proxy a))
FLAT((IORef a))
FLAT((STRef s a))
FLAT((a -> b))

#define ELEMENTS(Container) instance NFData a => NFData (Container a) where rnf = foldr deepseq ()

ELEMENTS([])
ELEMENTS(NonEmpty)
ELEMENTS(Maybe)
ELEMENTS(Complex)
ELEMENTS(Identity)
ELEMENTS(ZipList)
ELEMENTS(Down)
ELEMENTS(Dual)
ELEMENTS(Sum)
ELEMENTS(Product)
ELEMENTS(First)
ELEMENTS(Last)
ELEMENTS(Semigroup.Min)
ELEMENTS(Semigroup.Max)
ELEMENTS(Semigroup.First)
ELEMENTS(Semigroup.Last)

instance NFData ExitCode where
  rnf ExitSuccess = ()
  rnf (ExitFailure code) = rnf code

instance NFData a => NFData (Ratio a) where
  rnf (n :% d) = n `deepseq` rnf d

instance NFData a => NFData (Const a b) where
  rnf (Const x) = rnf x

instance (NFData a, NFData b) => NFData (Semigroup.Arg a b) where
  rnf (Semigroup.Arg a b) = a `deepseq` rnf b

instance (NFData a, NFData b) => NFData (Either a b) where
  rnf = either rnf rnf

instance (NFData i, NFData e) => NFData (Array i e) where
  rnf array@(Array low high _ _) = low `deepseq` high `deepseq` foldr deepseq () array

instance (NFData a, NFData b) => NFData (a, b) where
  rnf (a, b) = a `deepseq` rnf b

instance (NFData a, NFData b, NFData c) => NFData (a, b, c) where
  rnf (a, b, c) = a `deepseq` rnf (b, c)

instance (NFData a, NFData b, NFData c, NFData d) => NFData (a, b, c, d) where
  rnf (a, b, c, d) = a `deepseq` rnf (b, c, d)

instance (NFData a, NFData b, NFData c, NFData d, NFData e) => NFData (a, b, c, d, e) where
  rnf (a, b, c, d, e) = a `deepseq` rnf (b, c, d, e)

instance (NFData a, NFData b, NFData c, NFData d, NFData e, NFData f) => NFData (a, b, c, d, e, f) where
  rnf (a, b, c, d, e, f) = a `deepseq` rnf (b, c, d, e, f)

instance (NFData a, NFData b, NFData c, NFData d, NFData e, NFData f, NFData g) => NFData (a, b, c, d, e, f, g) where
  rnf (a, b, c, d, e, f, g) = a `deepseq` rnf (b, c, d, e, f, g)
