(** Z(p, r) in one characteristic: by a theorem, by every set of blocks, or refuted. *)
From Coq Require Import NArith.
From mathcomp Require Import all_ssreflect all_algebra.
From Certify.Statements Require Import Concrete Zfr.
From Certify.Proofs Require Import Common NormClasses ZfrLarge PairingSmall ZfrFour.
From Certify.Checkers Require Import Arithmetic Powers Rows Blocks.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Lemma invertible_mx_of (F : fieldType) (T U : finType) (M : T -> U -> F) : #|T| = #|U| ->
  invertible (mx_of M) <-> forall y, (forall c, \sum_l M l c * y l = 0) -> forall l, y l = 0.
Proof.
move=> square; have product (y : T -> F) j :
    ((\row_i y (enum_val i)) *m mx_of M) 0 j = \sum_l M l (enum_val j) * y l.
  by rewrite mxE [RHS](big_enum_val (A := T)); apply: eq_bigr => i _; rewrite !mxE mulrC.
split=> [[B [inverse _]] y null l|only_zero].
  have : (\row_i y (enum_val i)) *m mx_of M = 0 by apply/rowP => j; rewrite product null mxE.
  move/(congr1 (mulmxr B)); rewrite /= -mulmxA inverse mulmx1 mul0mx => /rowP/(_ (enum_rank l)).
  by rewrite !mxE enum_rankK.
suff : row_free (mx_of M).
  move: (mx_of M); rewrite square => B; rewrite row_free_unit => unit.
  by exists (invmx B); rewrite mulmxV ?mulVmx.
apply: inj_row_free => v null; apply/rowP => i; rewrite mxE -[i]enum_valK.
apply: (only_zero (fun l => v 0 (enum_rank l))) => c; rewrite -[c]enum_rankK -product.
by rewrite (_ : \row_i _ = v) ?null ?mxE //; apply/rowP => j; rewrite mxE enum_valK.
Qed.

(** As [has_order], with one product for each power. *)
Definition returns_at (R : ringType) n (x : R) : bool :=
  (0 < n)%N && (index 1 (traject ( *%R x) x n) == n.-1).

Lemma returns_atP (R : ringType) n (x : R) : returns_at n x -> n.-primitive_root x.
Proof.
case: n => // n /eqP first; rewrite has_orderE; apply/allP => i; rewrite mem_iota => /andP[_ lt_i].
have -> : x ^+ i.+1 = nth x (traject ( *%R x) x n.+1) i.
  by rewrite nth_traject //; elim: i {lt_i} => // i IH; rewrite exprS IH.
move: first (size_traject ( *%R x) x n.+1); move: (traject _ _ _) => s /= first count.
rewrite eqSS; case: (ltngtP i n) => [early||->]; last 2 first.
- by rewrite ltnNge -ltnS lt_i.
- by rewrite -first nth_index ?eqxx // -index_mem first count.
by rewrite -first in early; have /= -> := before_find x early.
Qed.

Section Zfr.
Variables (A : arithmetic) (name : field_name) (p r : nat).
Hypothesis served : serves A name.

Definition is_code : bool := prime p && (r %| p.-1)%N.

(** * The theorems *)

Definition is_large (q : N) : bool :=
  let raise a := power (bin_of_nat a) in let k := (p - r)%N in
  if r \in [:: 1; 2; p.-1]%N then true
  else if N.eqb q (bin_of_nat p) then true
  else if N.ltb (raise r p.-1) (N.mul (N.mul q q) (raise p r.-1)) then true
  else N.ltb (power (raise k p.-1) k) (N.mul (power q (2 * r)) (power (raise p k.-1) k)).

Theorem zfr_by_bound : is_code && is_large (characteristic name) = true ->
  over name (fun F _ => Z_MDS p r F).
Proof.
case/andP => /andP[p_prime divides] large; apply: served => F read value model.
apply: (zfr_large_characteristic p_prime divides (has_char model) _).1; move: large.
rewrite /is_large !ltb_as_nat !nat_of_mul_bin !powerE !bin_of_natK mulnn.
case: ifP => [small _|_]; first by left; apply: Or41.
case: ifP => [/N.eqb_eq-> _|_]; first by right; apply: Or31; rewrite bin_of_natK.
by case: ifP => [bound _|_ bound]; right; [apply: Or32 | apply: Or33].
Qed.

Theorem zfr_by_primitive :
  [&& prime p, (r == 3) || (r == 4) && (p != 13), p %% r == 1, returns_at p.-1 (2%:R : 'F_p)%R
    & N.eqb (characteristic name) 2]%N = true ->
  over name (fun F _ => Z_MDS p r F).
Proof.
case/and5P => p_prime covered /eqP residue /returns_atP primitive /N.eqb_eq two.
apply: served => F read value model; have := has_char model; rewrite two => char2.
case/orP: covered residue => [/eqP->|/andP[/eqP-> /eqP not_13]] residue.
  exact: (zfr_r3 p_prime residue primitive char2).1.
exact/(@zfr_r4 p F p_prime residue primitive char2).1.
Qed.

(** * The columns of H(p, r)
    Each has an entry for l = 0 too, so the unit vector at 0 joins them. *)

(** The number of elements of ['F_p], as its type has it. *)
Local Notation K := (Zp_trunc (pdiv p)).+2.

Definition unit_at_0 : seq (seq A) := [:: mkseq (fun l => bit A (l == 0%N)) K].

Definition H_blocks : seq (seq (seq A)) :=
  let powers := mkseq (fun x => (inZp x : 'F_p) ^+ r) K in
  let power (x : 'F_p) := nth 0 powers x in
  let names := undup powers in
  mkseq (fun i => let shifted := mkseq (fun l => power (inZp l - inZp i)) K in
                  [seq [seq bit A (u == v) | u <- shifted] | v <- names & power (- inZp i) != v]) K.

Section Model.
Variables (F : fieldType) (read : N -> F) (value : A -> F).
Hypothesis model : models name read value.
Variables (I : 'I_r -> 'F_p) (chosen : seq nat).
Hypothesis same : chosen =i [seq val (I k) | k <- enum 'I_r].

Lemma kills_blocks x : kills value K x (unit_at_0 ++ gather H_blocks chosen) <->
  x 0%N = 0 /\ forall c : Hcol I, \sum_(l : Hrow p) Hentry F l c * x (val l) = 0.
Proof.
rewrite /kills all_cat -!/(kills _ _ _ _) kills_gather (eq_all_r same) all_map.
have -> : kills value K x unit_at_0 = (x 0%N == 0).
  rewrite /kills /unit_at_0 all_seq1 /dot (eq_bigr (fun l : 'F_p => (0 == l)%:R * x l)) ?sum_delta //.
  by move=> l _; rewrite nth_mkseq // (value_bit model) eq_sym.
pose total i v := \sum_(l : 'F_p) ((l - i) ^+ r == v)%:R * x l.
have block (i : 'F_p) : reflect (forall y, (- i) ^+ r != y ^+ r -> total i (y ^+ r) = 0)
                                (kills value K x (nth [::] H_blocks i)).
  have powerE (y : 'F_p) : nth 0 (mkseq (fun x => (inZp x : 'F_p) ^+ r) K) y = y ^+ r.
    by rewrite nth_mkseq // valZpK.
  rewrite /H_blocks nth_mkseq // valZpK powerE /kills all_map all_filter (eq_all_r (mem_undup _)) all_map.
  set shifted := mkseq _ _; have dotE v : dot value K [seq bit A (u == v) | u <- shifted] x = total i v.
    apply: eq_bigr => l _; rewrite (nth_map 0) ?size_mkseq // nth_mkseq // powerE valZpK.
    by rewrite (value_bit model).
  clearbody shifted; apply: (iffP allP) => [null y lacks|null y _].
    by have := null y; rewrite mem_iota ltn_ord => /(_ isT) /=; rewrite valZpK lacks dotE => /eqP.
  by apply/implyP => /null; rewrite /= dotE => ->.
have column (c : Hcol I) y : x 0%N = 0 -> (val c).2 = cls r y ->
    \sum_(l : Hrow p) Hentry F l c * x (val l) = total (I (val c).1) (y ^+ r).
  move=> x0 class; rewrite /total [RHS](bigD1 0) // x0 mulr0 [RHS]add0r.
  rewrite [RHS](reindex_omap (val : Hrow p -> _) insub) => [|l nonzero]; last by rewrite insubT.
  by apply: eq_big => [l|l _]; rewrite ?valK ?(valP l) ?eqxx // /Hentry class inE.
split=> [/andP[/eqP x0 /allP null]|[x0 null]].
  split=> // c; have /andP[/imsetP[y _ class]] := valP c; rewrite class inE (column _ _ x0 class).
  by apply/block/null; rewrite mem_enum.
rewrite x0 eqxx; apply/allP => k _; apply/block => y lacks.
have is_column : (cls r y \in classes p r) && (- I k \notin cls r y) by rewrite imset_f // inE.
by rewrite -(null (exist _ (k, cls r y) is_column)) (column _ y).
Qed.
End Model.

Theorem zfr_by_blocks : is_code && check_blocks K r K unit_at_0 H_blocks = true ->
  over name (fun F _ => Z_MDS p r F).
Proof.
case/andP => /andP[p_prime divides] checked; apply: served => F read value model I distinct.
have [|||chosen same span] := @every_subsetP K [seq val (I k) | k <- enum 'I_r]
  (fun chosen => spans K (unit_at_0 ++ gather H_blocks chosen)).
- by rewrite map_inj_uniq ?enum_uniq // => k l /val_inj/distinct.
- by apply/allP => _ /mapP[k _ ->]; apply: ltn_ord.
- by rewrite size_map size_enum_ord.
apply/(invertible_mx_of _ (H_square p_prime divides I)) => y null l.
pose x k := oapp y 0 (insub (inZp k : 'F_p)).
have xE (m : Hrow p) : x (val m) = y m by rewrite /x valZpK valK.
rewrite -xE; apply: (spans_sound model span) (ltn_ord _); apply/(kills_blocks model same).
split=> [|c]; first by rewrite /x insubF.
by rewrite -[RHS](null c); apply: eq_bigr => m _; rewrite xE.
Qed.

Theorem zfr_refuted chosen x : is_code && check_normal K r K unit_at_0 H_blocks chosen x = true ->
  over name (fun F _ => ~ Z_MDS p r F).
Proof.
case/andP => /andP[p_prime divides] /and4P[distinct /eqP count /(all_nthP 0%N) small null].
apply: served => F read value model mds; pose I (k : 'I_r) : 'F_p := inZp (nth 0%N chosen k).
have IE k : val (I k) = nth 0%N chosen k by rewrite /= modn_small // small // count.
have same : chosen =i [seq val (I k) | k <- enum 'I_r].
  by rewrite (eq_map IE) (map_comp (nth 0%N chosen) val) val_enum_ord -count -/(mkseq _ _) mkseq_nth.
have /mds/(invertible_mx_of _ (H_square p_prime divides I)) only_zero : injective I.
  by move=> k l /(congr1 val)/eqP; rewrite !IE nth_uniq ?count // => /eqP/val_inj.
have [/(kills_blocks model same)[x0 /only_zero zero] [l /eqP[]]] := is_null_sound model null.
by have [->|nonzero] := eqVneq l 0; last exact: (zero (exist _ l nonzero)).
Qed.
End Zfr.
